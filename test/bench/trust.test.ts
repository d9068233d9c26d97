import { expect, test } from 'vitest';
import { measureAgreement } from '../../bench/agreement';
import { rmsPulls, runSeeds } from '../../bench/coverage';
import { tableErrors } from '../../bench/integral';
import { mixtureShifts, UNLIKE } from '../../bench/mixtures';
import { problemOf } from '../../bench/sampling';
import { ALPHAS, shiftsOfA } from '../../bench/shifts';
import {
  COUNT_COMPARISONS,
  FINE_GRID,
  SMOOTH_COMPARISONS,
  SMOOTH_CONTROLS,
  totalShifts,
} from '../../bench/systematics';
import { termAlone } from '../../bench/terms';

test('the table converges to the pair law', async () => {
  const [used, fine] = [await tableErrors({}, 300), await tableErrors(FINE_GRID, 300)];
  for (const name of ['K', 'uv']) {
    expect(used[name].rms).toBeLessThan(2e-5);
    expect(fine[name].rms).toBeLessThan(used[name].rms / 5);
  }
});

test.each(SMOOTH_COMPARISONS)('A₄ of smooth does not move with $what', async ({ change }) => {
  const [{ value, error }] = await shiftsOfA([4], change(1024));
  expect(Math.abs(value)).toBeLessThan(4 * error + 2e-8);
  expect(error).toBeLessThan(2e-8);
});

test.each(COUNT_COMPARISONS)('A₄ of count does not move with $what', async ({ what, change }) => {
  const [{ value, error }] = await shiftsOfA([4], change(256));
  expect(Math.abs(value)).toBeLessThan(4 * error + 3e-7);
  // Rounding now and then changes a drawn winding number, which is noisy.
  expect(error).toBeLessThan(what.startsWith('folding') ? 1e-6 : 2e-4);
});

test('the comparison sees the bias of a coarse table', async () => {
  const [{ value, error }] = await shiftsOfA([4], SMOOTH_CONTROLS[0].change(256));
  expect(Math.abs(value)).toBeGreaterThan(4 * error);
});

test.each([[[2, 2, 1, 1]], [[4, 2, 1, 1]]])('the allowance covers G of %j', async (partition) => {
  const { relative } = await totalShifts(problemOf(partition, { alphas: ALPHAS }), 1024);
  for (const { value, error } of relative) {
    expect(Math.abs(value)).toBeLessThan(1 + 4 * error);
    expect(error).toBeLessThan(3);
  }
});

test('the allowance covers the G_P of a mixture at the largest mass ratio', async () => {
  for (const { value, error } of await mixtureShifts(64)) {
    expect(Math.abs(value)).toBeLessThan(1 + 4.5 * error);
    expect(error).toBeLessThan(10);
  }
});

test('the first term that no run reaches adds nothing to A₄', async () => {
  const [{ value, error }] = await shiftsOfA([4], termAlone(9, 128));
  expect(Math.abs(value) + 4 * error).toBeLessThan(1e-9);
});

test('the estimators agree with each other, the exact laws, the published A₃ and the record of 0.1.0', async () => {
  for (const { what, error, pull } of await measureAgreement(2 ** 19, 4)) {
    expect(Math.abs(pull), what).toBeLessThan(4);
    expect(error, what).toBeLessThan(what.includes('count') ? 2e-2 : 1e-3);
  }
});

test.each([
  ['A4', { order: 4 }],
  ['A4', { order: 4, estimator: 'count' }],
  ['G2211', { partition: '2211' }],
  ['G422', { partition: '422' }],
  ['A1,2', { ...UNLIKE, order: 3 }],
  ['A1,2', { ...UNLIKE, order: 3, estimator: 'count' }],
  ['G2b1a1b', { ...UNLIKE, partition: '2b1a1b' }],
])('%s of short runs scatters as its error bar says: %j', async (name, options) => {
  const seeds = 50;
  const reference = await runSeeds({ ...options, estimator: 'smooth', samples: 2e6 }, 1001, 1);
  const pulls = rmsPulls(await runSeeds({ ...options, samples: 5e4 }, 1, seeds), reference);
  for (const rms of pulls[name].filter((rms) => !Number.isNaN(rms)))
    expect(Math.abs(rms - 1)).toBeLessThan(4 / Math.sqrt(2 * seeds));
  expect(pulls[name][0]).toBeGreaterThan(0);
});
