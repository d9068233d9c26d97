// The fit of a sector, on sums that are made from known spectra.
import { expect, test } from 'vitest';
import { Threefry } from '../../../src/engine/ts/random';
import { fitLevel } from '../../../src/methods/twisted/interval';
import { NonnegativeFit } from '../../../src/methods/twisted/nonnegative';
import { sumsOfLevel } from '../../../src/methods/twisted/spectrum';
import { sumOf } from '../../../src/values/list';

const PARTICLES = 4;

function normalsOf(seed) {
  const [cipher, words] = [new Threefry(seed, 0, 0, 0), new Int32Array(4)];
  let counter = 0;
  return () => {
    cipher.encrypt(counter++, 0, 0, 0, words, 0);
    const uniform = ((words[0] >>> 0) + 0.5) / 2 ** 32;
    return Math.sqrt(-2 * Math.log(uniform)) * Math.cos((Math.PI * words[1]) / 2 ** 31);
  };
}

/** The errors are `noise` times the sums at T = 1, and grow in the cold. */
function tracesOf(energies, noise, normal) {
  return [1, 2 / 3, 0.5].map((temperature) => {
    const levels = energies.map((energy) => sumsOfLevel(PARTICLES, temperature, energy));
    const exact = [0, 1, 2].map((row) => sumOf(levels.map((sums) => sums[row])));
    const errors = exact.map((sum) => (noise * sum) / temperature ** 4);
    return {
      temperature,
      sums: exact.map((sum, row) => sum + errors[row] * normal()),
      covariance: errors.map((error, i) => errors.map((_, j) => (i === j ? error ** 2 : 0))),
    };
  });
}

const ladder = (first, count) => Array.from({ length: count }, (_, k) => first + Math.sqrt(k));

test.each([
  ['a lone level', [7.3, ...ladder(9.1, 30)], 0.03],
  ['a close pair', [7.3, 7.35, ...ladder(8.6, 30)], 0.5],
  ['a dense spectrum', ladder(7.3, 60), 0.3],
])('the interval holds the lowest level of %s', (_, energies, widest) => {
  const fits = Array.from({ length: 100 }, (_, seed) =>
    fitLevel(PARTICLES, tracesOf(energies, 1e-4, normalsOf(seed)), PARTICLES),
  );
  const held = fits.filter(({ lower, upper }) => lower <= 7.3 && 7.3 <= upper);
  expect(held.length).toBeGreaterThanOrEqual(95);
  expect(sumOf(fits.map(({ lower, upper }) => upper - lower)) / 100).toBeLessThan(widest);
});

test('sums that are lost in noise give only a lower bound', () => {
  const { lower, upper } = fitLevel(PARTICLES, tracesOf([12], 5, normalsOf(1)), PARTICLES);
  expect(upper).toBe(Infinity);
  expect(lower).toBeGreaterThan(8);
  expect(lower).toBeLessThan(12);
});

test('temperatures that disagree have a large χ²', () => {
  const traces = tracesOf([7.3, ...ladder(9.1, 30)], 1e-4, normalsOf(1));
  expect(fitLevel(PARTICLES, traces, PARTICLES).chiSquared).toBeLessThan(20);
  traces[1].sums = traces[1].sums.map((sum) => 1.02 * sum);
  expect(fitLevel(PARTICLES, traces, PARTICLES).chiSquared).toBeGreaterThan(100);
});

test('a non-negative fit leaves out the column that would need a negative weight', () => {
  const columns = [
    [1, 0, 0],
    [0.6, 0.8, 0],
    [0, 0, 1],
  ];
  const fit = new NonnegativeFit(Float64Array.from(columns.flat()), 3);
  expect(fit.solve(Float64Array.of(0, 5, 2), 0)).toBeCloseTo(9, 12);
  expect([0, 1, 2].map((column) => fit.weightOf(column).toFixed(9))).toEqual(
    [0, 4, 2].map((weight) => weight.toFixed(9)),
  );
  expect(fit.solve(Float64Array.of(0, 5, 2), 2)).toBeCloseTo(25, 12);
});
