// The engines get couplings and masses as they are, so each law is sampled and none is assumed.
import { describe, expect, test } from 'vitest';
import { BIN_COUNT } from '../../src/engine/bins';
import { parseCoupling, parseCycles } from '../../src/values/species';
import { binsOf, entryOf, estimatesOf, EXACT, NATIVE_TARGETS, problemOf } from './support';

function mixed(label, couplingText, masses, fields) {
  const { partition, species } = parseCycles(label, 2, 8);
  const coupling = parseCoupling(couplingText);
  const mixture = {
    species,
    coupling: species.map((a) => species.map((b) => coupling[a][b])),
    masses: species.map((a) => masses[a]),
  };
  return problemOf(partition.join(''), { mixture, ...fields });
}

const folded = (alpha) => Math.abs(alpha - 2 * Math.round(alpha / 2));
const pairLaw = (coupling, masses) => (alpha) => {
  const own = coupling * alpha - Math.floor(coupling * alpha);
  return (-own * (1 - own) * (1 / masses[0] + 1 / masses[1])) / 2;
};

const LAWS = [
  ['a cycle has F_L at cα', '3a', '3', [2], (alpha) => EXACT[3](folded(3 * alpha))],
  ['the same for c < 0', '4a', '-1', [0.5], EXACT[4]],
  ['two particles', '1a1b', '0,-2;-2,0', [1, 10], pairLaw(-2, [1, 10])],
  ['two lighter particles', '1a1b', '5,3;3,5', [1, 0.5], pairLaw(3, [1, 0.5])],
  ['one species alone', '2a1a', '2', [2.5], (alpha) => EXACT[21](folded(2 * alpha)) / 2.5],
  ['three of one species', '1a1a1a', '-3', [2], (alpha) => EXACT[111](folded(3 * alpha)) / 4],
  ['two flavours', '2a1b', '1,1;1,1', [1, 1], EXACT[21]],
  ['three flavours', '1a1b1c', '1,1,1;1,1,1;1,1,1', [1, 1, 1], EXACT[111]],
];

describe.each([
  ['smooth', NATIVE_TARGETS[0], 512, 6e-4],
  ['count', NATIVE_TARGETS[0], 256, 8e-3],
  ['smooth', 'ts', 64, 2e-3],
  ['count', 'ts', 64, 2e-2],
])('%s on %s', (estimator, target, chunkCount, largestError) => {
  const sample = (problem) => estimatesOf({ ...problem, estimator }, { target, chunkCount });

  test.each(LAWS)('meets the law: %s', async (_, label, coupling, masses, law) => {
    const alphas = [0.05, 0.3, 0.45];
    (await sample(mixed(label, coupling, masses, { alphas }))).forEach(({ value, error }, k) => {
      expect(Math.abs(value - law(alphas[k]))).toBeLessThan(4 * error + 1e-6);
      expect(error).toBeLessThan(largestError);
    });
  });

  test('species that are whole turns apart do not feel each other', async () => {
    const [other, whole] = await sample(mixed('2a1b', '1,3;3,1', [1, 2], { alphas: [0.2, 1 / 3] }));
    expect(Math.abs(other.value)).toBeGreaterThan(10 * other.error);
    expect(Math.abs(whole.value) + whole.error).toBeLessThan(1e-7);
  });

  test.each([
    ['1,-1;-1,2', -1],
    ['2,1;1,1', 1],
  ])('with the coupling %s, α → 1 − α gives the sign %i', async (coupling, sign) => {
    const [low, high] = await sample(mixed('2a1b', coupling, [1, 3], { alphas: [0.15, 0.85] }));
    expect(Math.abs(low.value - sign * high.value)).toBeLessThan(1e-5);
    expect(Math.abs(low.value)).toBeGreaterThan(10 * low.error);
  });
});

const UNLIKE = [
  ['1a1a1b', '1,-1;-1,1', [1, 1]],
  ['1a1b1b', '1,1;1,1', [1, 10]],
  ['2b1a', '1,2;2,4', [1, 3]],
  ['2a2b', '1,-1;-1,2', [10, 1]],
  ['2a1b1c', '1,0,2;0,1,-1;2,-1,1', [2, 1, 5]],
  ['1a1b1c1d', '1,1,-1,2;1,1,3,1;-1,3,1,0;2,1,0,1', [1, 2, 1.5, 1]],
];

test.each(UNLIKE)('smooth and count agree on %s with %s and %j', async (...given) => {
  const problem = mixed(...given, { alphas: [0.125, 0.375] });
  const smooth = await estimatesOf(problem, { chunkCount: 512 });
  const count = await estimatesOf({ ...problem, estimator: 'count' }, { chunkCount: 2048 });
  smooth.forEach(({ value, error }, k) => {
    expect(Math.abs(value - count[k].value)).toBeLessThan(4 * Math.hypot(error, count[k].error));
    expect(Math.hypot(error, count[k].error)).toBeLessThan(2e-3);
  });
});

describe.each(['smooth', 'count'])('%s', (estimator) => {
  test.each(UNLIKE)('every CPU target follows the paths of TypeScript on %s', async (...given) => {
    const problem = mixed(...given, { estimator, alphas: [0.1, 0.4] });
    const reference = await binsOf(problem, { target: 'ts', chunkCount: 4 });
    for (const target of NATIVE_TARGETS) {
      const bins = await binsOf(problem, { target, chunkCount: 4 });
      for (const k of [0, 1]) {
        const [own, other] = [bins, reference].map((sums) => entryOf(sums, k, BIN_COUNT));
        expect(Math.abs(own.value - other.value)).toBeLessThan(0.01 * other.error);
      }
    }
  });
});
