// On the fastest target alone, as targets.test.ts ties the others and TypeScript to it.
import { describe, expect, test } from 'vitest';
import { estimatesOf, EXACT, expectAgreement, expectEstimatorsToAgree, problemOf } from './support';

const LAWS = [
  ['2', { smooth: 5e-5, count: 0.08 }],
  ['11', { smooth: 2e-5, count: 0.05 }],
  ['3', { smooth: 4e-3, count: 0.13 }],
  ['21', { smooth: 2.5e-3, count: 0.1 }],
  ['111', { smooth: 2e-3, count: 0.07 }],
  ['4', { smooth: 6e-3, count: 0.15 }],
];

// From separate scalar programs: value and error at α = ¼ and at α = ½.
const REFERENCE = [
  ['111', 'connected', [0.0928168, 4e-7], [0.1622204, 6e-7], { smooth: 2e-3, count: 0.07 }],
  ['1111', 'connected', [-0.077047, 1.5e-6], [-0.175255, 3e-6], { smooth: 7e-3, count: 0.15 }],
  ['211', 'connected', [0.1244403, 1.4e-6], [0, 0], { smooth: 7e-3, count: 0.1 }],
  ['22', 'connected', [-0.1642536, 1.9e-6], [0.004001, 3e-6], { smooth: 6e-3, count: 0.13 }],
  ['31', 'connected', [-0.0966075, 1.1e-6], [0.0922494, 1.8e-6], { smooth: 0.013, count: 0.1 }],
  ['21', 'line', [-0.33652, 7e-5], [-0.42901, 1.2e-4], { smooth: 4e-3, count: 0.1 }],
];

describe.each([
  ['smooth', 8192],
  ['count', 1024],
])('%s', (estimator, chunkCount) => {
  test.each(LAWS)('meets the law for %s', async (label, noise) => {
    const alphas = [0.01, 0.2, 0.375, 0.5];
    const expected = alphas.map((alpha) => [EXACT[label](alpha), 0]);
    const problem = problemOf(label, { estimator, alphas });
    await expectAgreement(problem, chunkCount, expected, noise[estimator]);
  });

  test.each(REFERENCE)(
    'meets the reference for %s, %s',
    async (label, integrand, quarter, half, noise) => {
      const problem = problemOf(label, { estimator, integrand });
      await expectAgreement(problem, 2048, [quarter, half], noise[estimator]);
    },
  );

  test('box converges to tree as the area grows', async () => {
    const at = async (area) =>
      (
        await estimatesOf(problemOf('111', { estimator, area, alphas: [0.5] }), {
          chunkCount: 16384,
        })
      )[0];
    const [small, medium, large, tree] = [await at(1), await at(2), await at(9), await at(null)];
    expect(medium.value - small.value).toBeGreaterThan(10 * Math.hypot(small.error, medium.error));
    // Under count this step is 12σ.
    expect(tree.value - medium.value).toBeGreaterThan(6 * Math.hypot(tree.error, medium.error));
    expect(Math.abs(large.value - tree.value)).toBeLessThan(
      4 * Math.hypot(large.error, tree.error),
    );
    expect(large.error).toBeLessThan({ smooth: 1e-3, count: 4e-3 }[estimator]);
  });

  test('meets the law for one cycle of 8', async () => {
    const f8 = (a) => [1, 2, 3, 4, 5, 6, 7].reduce((product, k) => product * (1 - (8 * a) / k), 1);
    const alphas = [0.05, 0.3];
    const expected = alphas.map((alpha) => [f8(alpha), 0]);
    const noise = { smooth: 0.035, count: 0.2 }[estimator];
    await expectAgreement(problemOf('8', { estimator, alphas }), 256, expected, noise);
  });
});

test.each([
  ['2111', {}, { smooth: 0.012, count: 0.25 }],
  ['11111', {}, { smooth: 0.015, count: 0.25 }],
  ['33', {}, { smooth: 0.02, count: 0.25 }],
  ['321', {}, { smooth: 0.02, count: 0.25 }],
  ['2211', {}, { smooth: 0.015, count: 0.4 }],
  ['431', {}, { smooth: 0.035, count: 0.5 }],
  // A small box marks time 0 strongly, and so tells whether the series respects it.
  ['111', { area: 1 }, { smooth: 0.02, count: 0.06 }],
  ['31', { area: 1 }, { smooth: 0.02, count: 0.1 }],
  ['22', { area: 1, integrand: 'line' }, { smooth: 0.08, count: 0.09 }],
])('smooth and count agree on %s, %j', (label, fields, noise) =>
  expectEstimatorsToAgree(problemOf(label, { alphas: [0.125, 0.375], ...fields }), 1024, noise),
);
