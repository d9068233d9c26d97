import { expect, test } from 'vitest';
import { measureAgreement } from '../../bench/agreement';
import { tableErrors } from '../../bench/integral';
import { problemOf } from '../../bench/sampling';
import { shiftsOfA } from '../../bench/shifts';
import {
  COUNT_COMPARISONS,
  FINE_GRID,
  SMOOTH_COMPARISONS,
  SMOOTH_CONTROLS,
} from '../../bench/systematics';
import { termAlone } from '../../bench/terms';
import { tuningFor } from '../../src/engine/tuning';

test('the table converges to the pair law', async () => {
  const [used, fine] = [await tableErrors({}, 300), await tableErrors(FINE_GRID, 300)];
  for (const name of ['K', 'uv']) {
    expect(used[name].rms).toBeLessThan(2e-5);
    expect(fine[name].rms).toBeLessThan(used[name].rms / 5);
  }
});

// The largest shift is 2.3·10⁻⁹. The table's comparison has an error of 5·10⁻⁹, the others 1.3·10⁻⁹ at most.
test.each(SMOOTH_COMPARISONS)('A₄ of smooth does not move with $what', async ({ what, change }) => {
  const [{ value, error }] = await shiftsOfA([4], change(1024));
  expect(Math.abs(value)).toBeLessThan(4 * error + 5e-9);
  expect(error).toBeLessThan(what.includes('table') ? 1.5e-8 : 5e-9);
});

// The other comparisons of count are too noisy to bound a shift: allowance.slow.test.ts does that.
test('A₄ of count does not move with the folding of Q', async () => {
  const { change } = COUNT_COMPARISONS.find(({ what }) => what.startsWith('folding'));
  const [{ value, error }] = await shiftsOfA([4], change(256));
  // Float32 leaves 2·10⁻⁸ in the direct sum.
  expect(Math.abs(value) + 4 * error).toBeLessThan(6e-8);
});

test('the comparison sees the bias of a coarse table', async () => {
  const [{ value, error }] = await shiftsOfA([4], SMOOTH_CONTROLS[0].change(2048));
  expect(Math.abs(value)).toBeGreaterThan(4 * error);
});

test('the first term that no run reaches adds nothing to A₄', async () => {
  const unreached = tuningFor(problemOf([2, 1, 1])).terms.length;
  const [{ value, error }] = await shiftsOfA([4], termAlone(unreached, 128));
  // A long run gives 0(2)·10⁻¹².
  expect(Math.abs(value) + 4 * error).toBeLessThan(1e-10);
});

/** Two to four times the largest error of the rows that match first. */
const LARGEST_ERRORS = [
  [/^A[56].*count/, 2.5e-2],
  [/count/, 5e-3],
  [/^(A[56]|G[5-8]):/, 7e-4],
  [/^G(2|11):/, 1e-6],
  [/smooth/, 8e-5],
];

test('the estimators agree with each other, the exact laws, the published A₃ and the record of 0.1.0', async () => {
  const rows = await measureAgreement(2 ** 19, 4);
  expect(rows.length).toBeGreaterThan(0);
  for (const { what, error, pull } of rows) {
    // Each row is the worst of eight α.
    expect(Math.abs(pull), what).toBeLessThan(4.5);
    expect(error, what).toBeGreaterThan(0);
    expect(error, what).toBeLessThan(LARGEST_ERRORS.find(([name]) => name.test(what))[1]);
  }
});
