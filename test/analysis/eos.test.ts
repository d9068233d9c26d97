import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { eos } from '../../src/api/eos';
import { table } from '../../src/api/table';
import { theory } from '../../src/api/theory';
import { renderEos } from '../../src/report/text/eos';
import { readRecord } from '../../src/store/record';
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
  expect(renderEos([gas], 'csv')).not.toMatch(/NaN|Infinity/);
  const trap = await eos({ alpha: 0, trap: true, fugacity: [0, 0.5, 1, 2] });
  expect(trap.fugacity).toEqual([0, 0.5]);
  expect(trap.warnings.at(-1)).toMatch(/no stable state at fugacity 1/);
});

test('a list of α gives a list of the results, one table and one figure', async () => {
  const [plot, density] = [join(folder, 'list.svg'), '1:6:1'];
  const results = await eos({ alpha: ['1/3', 1], density, plot });
  expect(results).toEqual([
    await eos({ alpha: [1 / 3], density }),
    await eos({ alpha: 1, density }),
  ]);
  const svg = readFileSync(plot, 'utf8');
  for (const name of ['α = 1/3', 'α = 1', 'Unreliable']) expect(svg).toContain(`>${name}<`);
  const [header, ...rows] = renderEos(results, 'csv').trim().split('\n');
  expect(header).toMatch(/^alpha,density,pressure,pressure_error,.*,reliable,pressure_resummed,/);
  expect(rows).toHaveLength(12);
  expect(renderEos(results, 'table')).toMatch(/^Pressure βP\/ρ, reliable up to density [34]/m);
});

test('plot draws six panels', async () => {
  const plot = join(folder, 'eos.svg');
  await eos({ alpha: 0.25, plot });
  const svg = readFileSync(plot, 'utf8');
  expect(svg.match(/<svg/g)).toHaveLength(7);
  expect(svg).not.toMatch(/NaN|Infinity/);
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
  [{ alpha: 0.5, densty: 1 }, /densty/],
])('%j is refused', async (options, message) => {
  await expect(eos(options as never)).rejects.toThrow(message);
});
