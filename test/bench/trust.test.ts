import { expect, test } from 'vitest';
import { measureAgreement } from '../../bench/agreement';
import { measureCoverage, referenceRun } from '../../bench/coverage';
import { tableErrors } from '../../bench/integral';
import { COMPARISONS, CONTROLS, FINE_GRID, shiftOfA4 } from '../../bench/systematics';

test('the table converges to the integral', async () => {
  expect((await tableErrors({}, 500)).rms).toBeLessThan(5e-5);
  expect((await tableErrors(FINE_GRID, 500)).rms).toBeLessThan(1e-6);
});

test.each(COMPARISONS)('A₄ does not move with $what', async (comparison) => {
  const { value, error } = await shiftOfA4(comparison, 256);
  expect(Math.abs(value)).toBeLessThan(4 * error + 3e-7);
  // Rounding now and then changes a drawn winding number, which makes these two noisy.
  expect(error).toBeLessThan(/^count: (float32|the same)/.test(comparison.what) ? 2e-4 : 1e-6);
});

test('the comparison sees the bias of a coarse table', async () => {
  const { value, error } = await shiftOfA4(
    CONTROLS.find(({ what }) => what.includes('coarse')),
    1024,
  );
  expect(Math.abs(value)).toBeGreaterThan(4 * error);
});

test('the estimators agree with each other, the exact laws and the published A₃', async () => {
  for (const { what, error, pull } of await measureAgreement(2 ** 18)) {
    expect(Math.abs(pull), what).toBeLessThan(4);
    expect(error, what).toBeLessThan(4e-3);
  }
});

test.each(['smooth', 'count'])(
  'short %s runs scatter as their error bars say',
  async (estimator) => {
    const seeds = 50;
    const { pulls } = await measureCoverage(estimator, seeds, await referenceRun(2 ** 20));
    for (const rms of pulls.A4) expect(Math.abs(rms - 1)).toBeLessThan(4 / Math.sqrt(2 * seeds));
  },
);
