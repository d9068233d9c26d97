// In the trap too, every CPU target follows the paths of the TypeScript engine.
import { describe, expect, test } from 'vitest';
import { onlyTerm } from '../../bench/sampling';
import { recordLength } from '../../src/engine/bins';
import { tuningFor } from '../../src/engine/tuning';
import { binsOf, NATIVE_TARGETS, problemOf, trapProblemOf } from './support';

const CHUNKS = 4;
const alphas = [0.1, 0.4];

/** Rounding now and then tips a choice, which changes a whole sample. So the worst chunk is let off. */
async function expectSameSums(problem, tuning, bound) {
  const batch = { chunkCount: CHUNKS, firstChunk: 2 ** 33, threads: 1, tuning };
  const reference = await binsOf(problem, { ...batch, target: 'ts' });
  const length = recordLength(problem);
  for (const target of NATIVE_TARGETS) {
    const bins = await binsOf(problem, { ...batch, target });
    const distances = Array.from({ length: CHUNKS }, (_, chunk) => {
      const [own, wanted] = [bins, reference].map((all) =>
        all.subarray(chunk * length, (chunk + 1) * length),
      );
      return Math.hypot(...own.map((sum, k) => sum - wanted[k])) / Math.hypot(...wanted);
    });
    expect(distances.sort((a, b) => a - b).at(-2), target).toBeLessThan(bound);
  }
}

describe.each([
  ['21', 5, {}],
  ['211', 0.4, { profiles: true }],
  ['3221', 0.8, {}],
  ['11', 0.1, { alphas: [1, 2, 3, 4, 5, 6, 7, 8, 9].map((k) => k / 20) }],
])('%s at T = %d', (label, temperature, fields) => {
  test.each(['smooth', 'count'])('has the same sums on every target under %s', (estimator) =>
    expectSameSums(trapProblemOf(label, temperature, { alphas, estimator, ...fields }), {}, 2e-5),
  );
});

const DEEP = trapProblemOf('31', 0.3, { alphas });

test.each([...tuningFor(DEEP).terms.keys()])(
  'the term with %i insertions is the same on every target',
  (n) => {
    const { terms } = onlyTerm(DEEP, n);
    return expectSameSums(DEEP, { terms }, 1e-3);
  },
);

test.each([2, 3, 4, 5, 6, 7, 8])(
  'every term of %i particles has a share, and the shares fill a chunk',
  (particles) => {
    for (const temperature of [0.1, 0.3, 1, 3, 50]) {
      for (const own of [[1e-9], [0.5], [1 / 16, 0.5]]) {
        const blocks = tuningFor(
          trapProblemOf(String(particles), temperature, { alphas: own }),
        ).terms.map((term) => term.blocks);
        // The later terms need a third particle.
        const needed = particles === 2 ? blocks.slice(0, 1) : blocks;
        expect(Math.min(...needed)).toBeGreaterThan(0);
        expect(blocks.reduce((sum, share) => sum + share * 2 ** 24, 0)).toBe(2 ** 29);
      }
    }
  },
);

test.each([
  ['21', 'smooth', [0, 0]],
  ['321', 'smooth', [1, 2]],
  ['4211', 'smooth', [0, 0]],
  ['221', 'count', [0, 0]],
])('twisted paths of %s have the same sums on every target under %s', (label, estimator, swaps) => {
  const { partition, statistics } = trapProblemOf(label, 0.75);
  const problem = { method: 'twisted-paths', partition, statistics, estimator, alphas, swaps };
  return expectSameSums({ ...problem, temperature: 0.75, twists: 3 }, {}, 1e-4);
});

describe.each([
  ['ising', '21'],
  ['fibonacci', '1111'],
  ['su2:5', '32'],
  ['su2:1000', '2211'],
  ['fibonacci', '11'],
])('the braids of %s with the cycles %s', (model, label) => {
  const fields = { statistics: { kind: 'model', model }, estimator: 'count', alphas: [0, 0.7] };
  const trapped = trapProblemOf(label, 1, fields);
  test.each([
    problemOf(label, fields),
    trapped,
    { ...trapped, method: 'twisted-paths', twists: 3 },
  ])('have the same sums on every target, under $method', (problem) =>
    expectSameSums(problem, {}, 1e-4),
  );
});

test('and so have cold skeletons, with more α than a vector has lanes', () => {
  const statistics = { kind: 'model', model: 'fibonacci' };
  const many = Array.from({ length: 19 }, (_, k) => k / 20);
  const trapped = trapProblemOf('41', 0.4, { statistics, estimator: 'count', alphas: many });
  return expectSameSums({ ...trapped, method: 'twisted-paths', twists: 3 }, {}, 1e-4);
});

test('and so have braids of thousands of crossings', () => {
  const statistics = { kind: 'model', model: 'fibonacci' };
  const problem = trapProblemOf('3', 0.1, { statistics, estimator: 'count', alphas: [0] });
  return expectSameSums(problem, {}, 1e-4);
});
