// The engines get couplings and masses as they are, so each law is sampled and none is assumed.
// On the fastest target alone, as targets.test.ts ties the others and TypeScript to it.
import { describe, expect, test } from 'vitest';
import {
  estimatesOf,
  EXACT,
  expectAgreement,
  expectEstimatorsToAgree,
  mixedProblemOf,
  UNLIKE,
} from './support';

const folded = (alpha) => Math.abs(alpha - 2 * Math.round(alpha / 2));
const pairLaw = (coupling, masses) => (alpha) => {
  const own = coupling * alpha - Math.floor(coupling * alpha);
  return (-own * (1 - own) * (1 / masses[0] + 1 / masses[1])) / 2;
};

const LAWS = [
  [
    'a cycle has F_L at cα',
    '3a',
    '3',
    [2],
    (alpha) => EXACT[3](folded(3 * alpha)),
    { smooth: 7e-3, count: 0.15 },
  ],
  ['the same for c < 0', '4a', '-1', [0.5], EXACT[4], { smooth: 0.01, count: 0.13 }],
  [
    'two particles',
    '1a1b',
    '0,-2;-2,0',
    [1, 10],
    pairLaw(-2, [1, 10]),
    { smooth: 2e-5, count: 0.045 },
  ],
  [
    'two lighter particles',
    '1a1b',
    '5,3;3,5',
    [1, 0.5],
    pairLaw(3, [1, 0.5]),
    { smooth: 3e-5, count: 0.14 },
  ],
  [
    'one species alone',
    '2a1a',
    '2',
    [2.5],
    (alpha) => EXACT[21](folded(2 * alpha)) / 2.5,
    { smooth: 1e-3, count: 0.045 },
  ],
  [
    'three of one species',
    '1a1a1a',
    '-3',
    [2],
    (alpha) => EXACT[111](folded(3 * alpha)) / 4,
    { smooth: 6e-4, count: 0.022 },
  ],
  ['two flavours', '2a1b', '1,1;1,1', [1, 1], EXACT[21], { smooth: 2e-3, count: 0.08 }],
  [
    'three flavours',
    '1a1b1c',
    '1,1,1;1,1,1;1,1,1',
    [1, 1, 1],
    EXACT[111],
    { smooth: 3e-3, count: 0.07 },
  ],
];

describe.each([
  ['smooth', 2048],
  ['count', 256],
])('%s', (estimator, chunkCount) => {
  const sample = (problem) => estimatesOf({ ...problem, estimator }, { chunkCount });

  test.each(LAWS)('meets the law: %s', async (_, label, coupling, masses, law, noise) => {
    const alphas = [0.05, 0.3, 0.45];
    const problem = mixedProblemOf(label, coupling, masses, { estimator, alphas });
    const expected = alphas.map((alpha) => [law(alpha), 0]);
    await expectAgreement(problem, chunkCount, expected, noise[estimator]);
  });

  test('species that are whole turns apart do not feel each other', async () => {
    const [other, whole] = await sample(
      mixedProblemOf('2a1b', '1,3;3,1', [1, 2], { alphas: [0.2, 1 / 3] }),
    );
    expect(Math.abs(other.value)).toBeGreaterThan(10 * other.error);
    expect(Math.abs(whole.value) + whole.error).toBeLessThan(1e-7);
  });

  test.each([
    ['1,-1;-1,2', -1],
    ['2,1;1,1', 1],
  ])('with the coupling %s, α → 1 − α gives the sign %i', async (coupling, sign) => {
    const [low, high] = await sample(
      mixedProblemOf('2a1b', coupling, [1, 3], { alphas: [0.15, 0.85] }),
    );
    // Both come from the same paths, and rounding leaves up to 4·10⁻⁹.
    expect(Math.abs(low.value - sign * high.value)).toBeLessThan(5e-8);
    expect(Math.abs(low.value)).toBeGreaterThan(10 * low.error);
  });
});

const NOISE = {
  '1a1a1b': { smooth: 6e-3, count: 0.05 },
  '1a1b1b': { smooth: 1.5e-3, count: 0.011 },
  '2b1a': { smooth: 2e-3, count: 0.055 },
  '2a2b': { smooth: 0.01, count: 0.06 },
  '2a1b1c': { smooth: 1.6e-3, count: 0.013 },
  '1a1b1c1d': { smooth: 4e-3, count: 0.026 },
};

test.each(UNLIKE)('smooth and count agree on %s with %s and %j', (label, ...given) => {
  const problem = mixedProblemOf(label, ...given, { alphas: [0.125, 0.375] });
  return expectEstimatorsToAgree(problem, 2048, NOISE[label]);
});
