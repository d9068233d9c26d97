import { describe, expect, test } from 'vitest';
import { systematicError } from '../../src/engine/problem';
import { estimatesOf, EXACT, NATIVE_TARGETS, problemOf, TARGETS } from './support';

// From separate scalar programs: value and error at α = ¼ and at α = ½.
const REFERENCE = [
  ['111', 'connected', [0.0928168, 4e-7], [0.1622204, 6e-7]],
  ['1111', 'connected', [-0.077047, 1.5e-6], [-0.175255, 3e-6]],
  ['211', 'connected', [0.1244403, 1.4e-6], [0, 0]],
  ['22', 'connected', [-0.1642536, 1.9e-6], [0.004001, 3e-6]],
  ['31', 'connected', [-0.0966075, 1.1e-6], [0.0922494, 1.8e-6]],
  ['21', 'line', [-0.33652, 7e-5], [-0.42901, 1.2e-4]],
];

async function expectAgreement(problem, options, expected, largestError) {
  (await estimatesOf(problem, options)).forEach(({ value, error }, k) => {
    const [reference, referenceError] = expected[k];
    const allowed =
      4 * Math.hypot(error, referenceError, systematicError(problem, problem.alphas[k], 1));
    expect(Math.abs(value - reference), `α = ${problem.alphas[k]}`).toBeLessThan(allowed);
    expect(error).toBeLessThan(
      largestError * Math.sqrt((2 * problem.alphas[k]) / options.chunkCount),
    );
  });
}

describe.each([
  ['smooth', 0.015],
  ['count', 0.15],
])('%s', (estimator, largestError) => {
  describe.each(TARGETS)('on %s', (target) => {
    const chunkCount = target === NATIVE_TARGETS[0] ? 1024 : 64;

    test.each(Object.keys(EXACT))('meets the law for %s', async (label) => {
      const alphas = [0.01, 0.2, 0.375, 0.5];
      const expected = alphas.map((alpha) => [EXACT[label](alpha), 0]);
      await expectAgreement(
        problemOf(label, { estimator, alphas }),
        { target, chunkCount },
        expected,
        largestError,
      );
    });
  });

  describe.each([
    [NATIVE_TARGETS[0], 2048],
    ['ts', 64],
  ])('on %s', (target, chunkCount) => {
    test.each(REFERENCE)(
      'meets the reference for %s, %s',
      async (label, integrand, ...expected) => {
        await expectAgreement(
          problemOf(label, { estimator, integrand }),
          { target, chunkCount },
          expected,
          largestError,
        );
      },
    );
  });

  test('box converges to tree as the area grows', async () => {
    const at = async (area) =>
      (
        await estimatesOf(problemOf('111', { estimator, area, alphas: [0.5] }), {
          chunkCount: 16384,
        })
      )[0];
    const [small, medium, large, tree] = [await at(1), await at(2), await at(9), await at(null)];
    expect(medium.value - small.value).toBeGreaterThan(10 * Math.hypot(small.error, medium.error));
    expect(tree.value - medium.value).toBeGreaterThan(10 * Math.hypot(tree.error, medium.error));
    expect(Math.abs(large.value - tree.value)).toBeLessThan(
      4 * Math.hypot(large.error, tree.error),
    );
    expect(large.error).toBeLessThan(4e-3);
  });

  test('meets the law for one cycle of 8', async () => {
    const f8 = (a) => [1, 2, 3, 4, 5, 6, 7].reduce((product, k) => product * (1 - (8 * a) / k), 1);
    const expected = [0.05, 0.3].map((alpha) => [f8(alpha), 0]);
    await expectAgreement(
      problemOf('8', { estimator, alphas: [0.05, 0.3] }),
      { chunkCount: 256 },
      expected,
      largestError,
    );
  });
});

test.each([
  ...['2111', '11111', '33', '321', '2211', '431'].map((label) => [label, {}]),
  // A small box marks time 0 strongly, and so tells whether the series respects it.
  ['111', { area: 1 }],
  ['31', { area: 1 }],
  ['22', { area: 1, integrand: 'line' }],
])('smooth and count agree on %s, %j', async (label, fields) => {
  const problem = problemOf(label, { alphas: [0.125, 0.375], ...fields });
  const count = await estimatesOf({ ...problem, estimator: 'count' }, { chunkCount: 1024 });
  count.forEach(({ error }) => expect(error).toBeLessThan(8e-3));
  await expectAgreement(
    problem,
    { chunkCount: 256 },
    count.map(({ value, error }) => [value, error]),
    0.03,
  );
});
