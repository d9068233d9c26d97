import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { eos } from '../../src/api/eos';
import { table } from '../../src/api/table';
import { theory } from '../../src/api/theory';
import { readRecord } from '../../src/store/shipped';
import { writeRunFile } from '../store/support';

const folder = mkdtempSync(join(tmpdir(), 'eos-'));
afterAll(() => rmSync(folder, { recursive: true }));

const near = (value, expected, digits = 10) => expect(value).toBeCloseTo(expected, digits);

/** Σ (±1)^(k−1) z^k / k^order. */
function polylog(order: number, z: number, sign: number): number {
  let sum = 0;
  for (let k = 1; k < 3000; k++) sum += (sign ** (k - 1) * z ** k) / k ** order;
  return sum;
}

test.each([
  [0, 1],
  [1, 1],
  [0, 3],
  [1, 3],
])('α = %i with %i flavours is the ideal gas', async (alpha, flavours) => {
  for (const z of [0.1, 0.6, 0.98]) {
    const [g0, g1, g2, g3] = [0, 1, 2, 3].map((n) => flavours * polylog(n, z, 1 - 2 * alpha));
    const gas = await eos({ alpha, flavours, density: g1 });
    const trap = await eos({ alpha, flavours, trap: true, fugacity: z });
    for (const [curve, expected] of [
      [gas.pressure, g2 / g1],
      [gas.energy, g2 / g1],
      [gas.chemicalPotential, Math.log(z)],
      [gas.entropy, (2 * g2) / g1 - Math.log(z)],
      [gas.heatCapacity, (2 * g2) / g1 - g1 / g0],
      [gas.compressibility, g0 / g1],
      [trap.centralDensity, g1],
      [trap.particles, g2],
      [trap.logPartitionFunction, g3],
      [trap.energy, (2 * g3) / g2],
      [trap.entropy, (3 * g3) / g2 - Math.log(z)],
      [trap.heatCapacity, (6 * g3) / g2 - (4 * g2) / g1],
    ] as const) {
      for (const model of [curve.value, curve.resummed.value, curve.exclusion, curve.averageField])
        near(model[0], expected);
      for (const band of [curve, curve.resummed])
        expect([band.error, band.truncation]).toEqual([[0], [0]]);
    }
  }
});

test('degenerate fermions have the Sommerfeld heat capacity', async () => {
  const { heatCapacity, warnings, reliable } = await eos({ alpha: 1, density: 1e6 });
  near(heatCapacity.value[0] * 1e6, Math.PI ** 2 / 3);
  expect(reliable).toEqual([true]);
  expect(warnings.join()).not.toMatch(/series/);
});

test.each([1, 3])('with %i flavours a thin gas follows the bare series', async (flavours) => {
  const [alpha, x, z] = [1 / 3, 0.02, 0.01];
  const { A, b } = await table({ alpha, flavours });
  const sum = (terms, at, weight) =>
    [2, 3, 4, 5, 6, 7, 8].reduce(
      (total, n) => total + weight(n) * terms[n].value[0] * at ** (n - 1),
      0,
    );
  const gas = await eos({ alpha, flavours, density: x });
  near(gas.pressure.value[0], 1 + sum(A, x, () => 1), 13);
  near(gas.chemicalPotential.value[0], Math.log(x / flavours) + sum(A, x, (n) => n / (n - 1)), 13);
  near(gas.heatCapacity.value[0], 1 + sum(A, x, (n) => 2 - n), 13);
  near(1 / gas.compressibility.value[0], 1 + sum(A, x, (n) => n), 13);
  near(gas.pressure.error[0] / (A![3].error[0] * x ** 2), 1, 1);
  const trap = await eos({ alpha, flavours, trap: true, fugacity: z });
  near(trap.logPartitionFunction.value[0], z * (flavours + sum(b, z, (n) => 1 / n)), 11);
  near(trap.particles.value[0], z * (flavours + sum(b, z, () => 1)), 11);
});

test('the two approximations stand beside it', async () => {
  const { chemicalPotential, pressure } = await eos({ alpha: 0.4, density: [3, 0.05] });
  near(theory.exclusionDensity(chemicalPotential.exclusion[0], 0.4), 3);
  const terms = [1, 2, 3, 4, 5, 6, 7, 8].map(
    (n) => theory.mendedAverageFieldA(n, 0.4) * 0.05 ** (n - 1),
  );
  near(
    pressure.averageField[1],
    terms.reduce((a, b) => a + b),
    12,
  );
});

test.each([3, 4, 5, 6, 7])('the truncation at order %i covers what order 8 adds', async (order) => {
  const record = await readRecord();
  const from = join(folder, `order${order}.json`);
  await writeRunFile(from, {
    ...record,
    settings: { ...record.settings, order },
    tallies: record.tallies.filter(
      ({ problem }) => problem.partition.reduce((a, b) => a + b) <= order,
    ),
  });
  for (const alpha of [0.02, 0.1, 0.25, 0.4, 0.5, 0.7, 0.9]) {
    const [short, full] = [
      await eos({ alpha, from, density: 0.5 }),
      await eos({ alpha, density: 0.5 }),
    ];
    expect(short.order).toBe(order);
    const miss = Math.abs(short.pressure.value[0] - full.pressure.value[0]);
    expect(miss).toBeLessThan(1.5 * short.pressure.truncation[0] + 4 * full.pressure.error[0]);
    expect(short.pressure.truncation[0]).toBeLessThan(0.002);
  }
});

test('it warns where the series stops being useful, and where there is no state', async () => {
  const gas = await eos({ alpha: '1/3', density: '0:4:1' });
  expect(gas.density).toEqual([0, 1, 2, 3, 4]);
  expect([gas.reliable[1], gas.reliable[4]]).toEqual([true, false]);
  expect(gas.warnings.at(-1)).toMatch(/stops being useful at density [23]/);
  const trap = await eos({ alpha: 0, trap: true, fugacity: [0, 0.5, 1, 2] });
  expect(trap.fugacity).toEqual([0, 0.5]);
  expect(trap.warnings.at(-1)).toMatch(/no stable state at fugacity 1/);
});

test.each([[[0.5]], [Float64Array.of(0.5)]])(
  'a list of one α gives a plain list',
  async (alpha) => {
    const [list, bare] = [await eos({ alpha, density: 1 }), await eos({ alpha: 0.5, density: 1 })];
    expect(list).toEqual([bare]);
    expect(JSON.stringify(list)).toBe(JSON.stringify([bare]));
    expect(Object.getOwnPropertyNames(list)).toEqual(['0', 'length']);
    expect(await eos({ theta: ['pi/2'], density: 1 })).toEqual([bare]);
  },
);

test('a list of α gives the result of each', async () => {
  const density = '1:6:1';
  expect(await eos({ alpha: ['1/3', 1], density })).toEqual([
    await eos({ alpha: 1 / 3, density }),
    await eos({ alpha: 1, density }),
  ]);
});

test('a temperature is the flavours over the density', async () => {
  const { temperature, ...gas } = await eos({ alpha: 0.5, flavours: 3, temperature: [6, 12] });
  expect(temperature).toEqual([6, 12]);
  expect(gas).toEqual(await eos({ alpha: 0.5, flavours: 3, density: [0.5, 0.25] }));
  const fermions = await eos({ alpha: 1, flavours: 2, temperature: 0.01 });
  near(fermions.chemicalPotential.value[0], 100);
});

test('the average field ends where its series does', async () => {
  const { heatCapacity, pressure } = await eos({ alpha: 0.5, density: [0.5, 3.5] });
  near(heatCapacity.averageField[0], heatCapacity.value[0], 2);
  expect([heatCapacity.averageField[1], pressure.averageField[1]]).toEqual([NaN, NaN]);
});

test('the plain series is reliable only where every quantity is within 5 %', async () => {
  for (const gas of await eos({ alpha: [0.03, 0.5], density: '0.1:4:0.1' })) {
    for (const name of Object.keys(gas.reach).filter((name) => name !== 'chemicalPotential')) {
      const { value, error, truncation } = gas[name];
      const widths = value.map((own, k) => Math.hypot(error[k], truncation[k]) / Math.abs(own));
      expect(Math.max(...widths.filter((_, k) => gas.reliable[k])), name).toBeLessThan(0.05);
    }
    expect(gas.reliable[10]).toBe(true);
  }
});

test('a reach in the trap is never rounded up', async () => {
  const { reach } = await eos({ alpha: 1e-5, trap: true, fugacity: 0.5 });
  const { centralDensity } = await eos({ alpha: 1e-5, trap: true, fugacity: reach.energy });
  expect(centralDensity.resummed.value[0]).toBeLessThanOrEqual(4);
  expect(centralDensity.resummed.value[0]).toBeGreaterThan(3.9);
});

test('a density that rounding has left below 0 is 0', async () => {
  expect((await eos({ alpha: 0.5, density: 0.3 - 0.1 - 0.2 })).density).toEqual([0]);
});

test.each([
  [{}, /one value of alpha/],
  [{ alpha: '0:1:0.001', density: '0:1:0.001' }, /up to 100000 states/],
  [{ alpha: '0:1:0.01', plot: 'many.svg' }, /up to 33 values/],
  [{ alpha: 0.5, density: -1 }, /density/],
  [{ alpha: 0.5, density: '0:2' }, /from:to:step/],
  [{ alpha: 0.5, density: '0:2:0' }, /from:to:step/],
  [{ alpha: 0.5, density: '2:0:1' }, /from:to:step/],
  [{ alpha: 0.5, density: 1, trap: true }, /fugacity/],
  [{ alpha: 0.5, fugacity: 1 }, /needs trap/],
  [{ alpha: 0, trap: true, fugacity: 2 }, /no stable state/],
  [{ alpha: 0.5, plot: 'run.json' }, /\.svg/],
  [{ alpha: 0.5, density: 1, temperature: 1 }, /density or temperature/],
  [{ alpha: 0.5, temperature: 1, trap: true }, /fugacity in place of temperature/],
  [{ alpha: 0.5, temperature: 1e-4 }, /temperature must be 0 or a number from 1e-3/],
  [{ alpha: 0.5, quantities: 'particles' }, /one of pressure, /],
  [{ alpha: 0.5, quantities: [] }, /one or more of pressure/],
  [{ alpha: 0.5, density: 1e4, quantities: 'entropy', plot: 'none.svg' }, /nothing to draw/],
  [{ alpha: 0.5, densty: 1 }, /densty/],
])('%j is refused', async (options, message) => {
  await expect(eos(options as never)).rejects.toThrow(message);
});
