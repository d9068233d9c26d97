import { describe, expect, test } from 'vitest';
import { KNOWN_GASES } from '../../bench/gases';
import { coverageOf, DENSITIES, missesOfOrder } from '../../bench/resummation';
import { exactly } from '../../src/analysis/measured';
import { eos } from '../../src/api/eos';
import { run } from '../../src/api/run';
import { readingsAt } from '../../src/gas/eos/curves';
import { PLANE, TRAP } from '../../src/gas/eos/gas';
import { padeOf } from '../../src/gas/eos/pade';
import { plainSum, resummedSum } from '../../src/gas/eos/sums';

const covered = (misses) => misses.filter((miss) => miss <= 1).length / misses.length;
/** Indexed by N, and like those of semions. */
const EXCESS = [0, 0, 0.375, 8427e-6, 261e-6, -660e-6, 238e-6, -15e-6, -51e-6];

test('a Padé approximant gives back a rational function', () => {
  // (1 + u)/(1 − u − u²) has the Fibonacci numbers.
  const { numerator, denominator } = padeOf([1, 2, 3, 5], 2);
  [...numerator, ...denominator].forEach((term, k) =>
    expect(term).toBeCloseTo([1, 1, 1, -1, -1][k], 12),
  );
  expect(padeOf([0, 0, 1], 1)).toBeUndefined();
});

test('the resummed gas has the series that it was given', () => {
  const [resummed, plain] = [resummedSum, plainSum].map((sum) => sum(EXCESS.map(exactly), 1).gas);
  const [near, far] = [0.05, 0.1].map((x) => resummed.excess(x).entropy - plain.excess(x).entropy);
  expect(Math.log2(far / near)).toBeCloseTo(8, 0);
});

test('an approximant with a pole on the axis is dropped', () => {
  // The series of x²/(3 − x), whose plain Padé approximants all have its pole.
  const series = EXCESS.map((_, n) => exactly(n < 3 ? 0 : (n - 1) / 3 ** n));
  const { gas } = resummedSum(series, 1);
  const values = Array.from({ length: 400 }, (_, k) => gas.excess((k + 1) / 20).free);
  expect(values.every((value, k) => value > (values[k - 1] ?? 0))).toBe(true);
});

test.each(KNOWN_GASES)('from eight noisy coefficients the band covers $name', (gas) => {
  // The seeds and the claims are those of docs/results/trust.md.
  const { misses } = coverageOf(gas, 100);
  DENSITIES.forEach((x, k) => {
    if (x <= 4) expect(covered(misses[k])).toBeGreaterThanOrEqual(0.92);
    expect(misses[k].toSorted((a, b) => a - b)[50]).toBeLessThan(1.1);
  });
});

test('those bands are narrow enough to tell', () => {
  const bands = KNOWN_GASES.map((gas) => coverageOf(gas, 3).band).sort((a, b) => a - b);
  expect(bands[bands.length >> 1]).toBeLessThan(0.02);
});

const SIXTEENTHS = Array.from({ length: 15 }, (_, k) => (k + 1) / 16);

test.each([
  [6, { trap: false, flavours: 1 }],
  [7, { trap: false, flavours: 1 }],
  [7, { trap: false, flavours: 4 }],
  [7, { trap: true, flavours: 1 }],
])(
  'alone, the bands from order %i cover the result of the record in %j',
  async (order, setting) => {
    const misses = (await missesOfOrder(order, SIXTEENTHS, setting, false)).flat();
    expect(covered(misses)).toBeGreaterThanOrEqual(0.95);
    expect(Math.max(...misses)).toBeLessThan(2);
    expect(Math.max(...misses)).toBeGreaterThan(0.3);
  },
);

test.each([3, 4, 5])(
  'the bands of a run of order %i cover the record, and reach no further',
  async (order) => {
    const from = await run({ order, samples: 1e5, seed: 1 });
    const view = { alpha: SIXTEENTHS, density: [0.5, 1, 2, 4] };
    const [own, record] = [await eos({ ...view, from }), await eos(view)];
    const misses = own.map((gas, i) => {
      expect(gas.reach.pressure).toBeLessThanOrEqual(record[i].reach.pressure);
      expect(gas.reach.pressure).toBeGreaterThan(1);
      const each = ['pressure', 'chemicalPotential', 'entropy', 'heatCapacity'].flatMap((name) => {
        const { value, error, truncation } = gas[name].resummed;
        const truth = record[i][name].resummed.value;
        return value.map((_, k) => Math.abs(value[k] - truth[k]) / (truncation[k] + 3 * error[k]));
      });
      return Math.max(...each);
    });
    expect(Math.max(...misses)).toBeLessThanOrEqual(1);
    expect(Math.max(...misses)).toBeGreaterThan(0.3);
  },
);

describe.each([1 / 8, 1 / 2, 0.9])(
  'at α = %d the resummed quantities obey the identities',
  (alpha) => {
    const h = 1e-4;
    const valuesOf = (result) => (name) => result[name].resummed.value;
    const slope = ([down, , up]) => (up - down) / (2 * h);

    test('in the plane', async () => {
      const x = 3.5;
      const of = valuesOf(await eos({ alpha, density: [x * (1 - h), x, x * (1 + h)] }));
      const stiffness = 1 / of('compressibility')[1];
      expect(of('pressure')[1] + slope(of('pressure'))).toBeCloseTo(stiffness, 7);
      expect(slope(of('chemicalPotential'))).toBeCloseTo(stiffness, 7);
      expect(-slope(of('entropy'))).toBeCloseTo(of('heatCapacity')[1], 7);
      expect(of('energy')[1] + of('pressure')[1] - of('chemicalPotential')[1]).toBeCloseTo(
        of('entropy')[1],
        12,
      );
    });

    test('in the trap', async () => {
      const z = 30;
      const of = valuesOf(
        await eos({ alpha, trap: true, fugacity: [-h, 0, h].map((step) => z * Math.exp(step)) }),
      );
      const N = of('particles')[1];
      expect(slope(of('logPartitionFunction')) / N).toBeCloseTo(1, 7);
      expect(slope(of('particles'))).toBeCloseTo(of('centralDensity')[1], 6);
      // At fixed N, T² goes as one over (βħω)² N.
      expect((-2 * N * slope(of('entropy'))) / slope(of('particles'))).toBeCloseTo(
        of('heatCapacity')[1],
        6,
      );
    });
  },
);

test.each([
  ['plane', PLANE, 3],
  ['trap', TRAP, 8],
])('in the %s an error is what the coefficients’ shifts do to the value', (_, setting, point) => {
  const shifts = EXCESS.map((_, n) => (n < 3 ? 0 : 1e-9 * Math.cos(n)));
  for (const sum of [plainSum, resummedSum]) {
    const read = (coefficients) =>
      readingsAt(setting, sum(coefficients, 1), sum === plainSum ? 1.5 : point);
    const readings = read(
      EXCESS.map((value, n) => ({ value, shifts: Float64Array.of(shifts[n]) })),
    );
    const moved = read(EXCESS.map((value, n) => exactly(value + shifts[n])));
    for (const name of setting.quantities) {
      const { value, error } = readings[name];
      expect(Math.abs(moved[name].value - value) / error, name).toBeCloseTo(1, 2);
    }
  }
});

test('a last coefficient that is only noise is left out', () => {
  const known = EXCESS.slice(0, -1).map(exactly);
  const noisy = [...known, { value: 2e-3, shifts: Float64Array.of(2e-3) }];
  const [short, long] = [known, noisy].map((own) => readingsAt(PLANE, resummedSum(own, 1), 4));
  expect(long).toEqual(short);
});

test('it says how far it reaches, and a trap keeps the rows where only it has a state', async () => {
  const { reach, pressure, warnings } = await eos({ alpha: 0.5, density: '0:8:0.05' });
  const widths = pressure.resummed.value.map(
    (value, k) => Math.hypot(pressure.resummed.error[k], pressure.resummed.truncation[k]) / value,
  );
  expect(widths.findIndex((width) => width > 0.01)).toBe(Math.round(reach.pressure / 0.05) + 1);
  expect(reach.pressure).toBeGreaterThan(3.5);
  expect(warnings[0]).toContain(`up to density ${Math.min(...Object.values(reach))} at worst:`);
  const ends = await eos({ alpha: [1e-4, 1 - 1e-4, 1] });
  expect(ends.map((gas) => gas.reach.entropy)).toEqual([4, 8, Infinity]);

  const { centralDensity, reliable } = await eos({ alpha: 0.5, trap: true, fugacity: 1000 });
  expect([centralDensity.value, reliable]).toEqual([[NaN], [false]]);
  expect(centralDensity.resummed.value[0]).toBeGreaterThan(8);
});
