// Every CPU target follows the paths of the TypeScript engine, so their sums differ only by rounding.
import { describe, expect, test } from 'vitest';
import { BIN_COUNT, recordLayout } from '../../src/engine/bins';
import { FOLD } from '../../src/engine/histogram';
import { tuningFor } from '../../src/engine/tuning';
import { binsOf, mixedProblemOf, NATIVE_TARGETS, problemOf, TARGETS, UNLIKE } from './support';

const alphas = [0.1, 0.4];
const EVEN = [1, 2, 3, 4, 5, 6, 7, 8].map((k) => k / 17);
const BY_TERM = [
  ['211', problemOf('211', { alphas })],
  ['31 in a box', problemOf('31', { alphas, area: 4 })],
  ['the diagrams of 111', problemOf('111', { alphas, integrand: 'diagrams' })],
  ['2a1b', mixedProblemOf('2a1b', '1,-1;-1,2', [10, 1], { alphas })],
  ['3a1b, at even steps of α', mixedProblemOf('3a1b', '1,-1;-1,3', [1.4, 1], { alphas: EVEN })],
];
const PROBLEMS = [
  ...BY_TERM,
  ...['2', '11', '4', '11111', '4211'].map((label) => [label, problemOf(label, { alphas })]),
  ['31, at uneven steps of α', problemOf('31', { alphas: [0.1, 0.2, 0.3, 0.45] })],
  [
    'the line of 22, at two groups of α',
    problemOf('22', { integrand: 'line', alphas: [1, 2, 3, 4, 5, 6, 7, 8, 9].map((k) => k / 20) }),
  ],
  ...[['1a1b', '0,-2;-2,0', [1, 10]], ['3a', '3', [2]], ...UNLIKE].map((given) => [
    given[0],
    mixedProblemOf(...given, { alphas }),
  ]),
];

/** The largest difference within one record, of any sum, in units of its samples' size. */
function distance(problem, own, reference) {
  const { sums, squares, fourthPowers, histogram } = recordLayout(problem);
  const relative = (a, b, size) => (a === b ? 0 : Math.abs(a - b) / size);
  const distances = problem.alphas.flatMap((_, k) => [
    relative(own[sums + k], reference[sums + k], Math.sqrt(reference[squares + k])),
    relative(own[squares + k], reference[squares + k], 2 * reference[squares + k]),
    relative(own[fourthPowers + k], reference[fourthPowers + k], 4 * reference[fourthPowers + k]),
  ]);
  if (problem.estimator === 'count') {
    const counts = reference.subarray(histogram, histogram + FOLD);
    const size = Math.hypot(...counts);
    counts.forEach((count, j) => distances.push(relative(own[histogram + j], count, size)));
  }
  return Math.max(...distances);
}

/**
 * Compares chunk by chunk. Rounding now and then tips an exchange or a drawn winding, which changes
 * a whole sample, so the worst quarter of the chunks is let off.
 */
async function expectSameSums(problem, options, bound) {
  const batch = { ...options, firstChunk: 2 ** 33 };
  const reference = await binsOf(problem, { target: 'ts', threads: 1, ...batch });
  expect(reference.some((sum) => sum !== 0)).toBe(true);
  const { length } = recordLayout(problem);
  const observables = reference.length / BIN_COUNT / length;
  const recordOf = (bins, index) => bins.subarray(index * length, (index + 1) * length);
  for (const target of NATIVE_TARGETS) {
    const bins = await binsOf(problem, { target, threads: 1, ...batch });
    for (let observable = 0; observable < observables; observable++) {
      const distances = Float64Array.from({ length: batch.chunkCount }, (_, chunk) => {
        const index = chunk * observables + observable;
        return distance(problem, recordOf(bins, index), recordOf(reference, index));
      }).sort();
      expect(distances[0.75 * batch.chunkCount - 1], target).toBeLessThan(bound);
    }
  }
}

describe.each(PROBLEMS)('%s', (_, problem) => {
  // Rounding leaves up to 3·10⁻⁶.
  test.each(['smooth', 'count'])('has the same sums on every target under %s', (estimator) =>
    expectSameSums({ ...problem, estimator }, { chunkCount: 8 }, 3e-5),
  );
});

// A run seldom reaches the later terms, and they are too small to show in its sums.
describe.each(BY_TERM)('%s', (_, problem) => {
  const { terms } = tuningFor(problem);

  // Rounding grows with the insertions, to 10⁻⁴ for the last terms.
  test.each([...terms.keys()])('has the same term with %i insertions on every target', (n) => {
    const alone = terms.map((term, k) => ({ ...term, blocks: k === n ? 32 : 0 }));
    return expectSameSums(
      problem,
      { chunkCount: 4, tuning: { terms: alone } },
      n < 4 ? 1e-4 : 1e-3,
    );
  });
});

test.each(TARGETS)('both layouts of the table give the same sums on %s', async (target) => {
  const problem = problemOf('31', { alphas: [0.1, 0.2, 0.3, 0.45] });
  const sumsWith = (groupAlphas) =>
    binsOf(problem, { target, threads: 1, chunkCount: 1, tuning: { groupAlphas } });
  const [single, grouped] = [await sumsWith(1), await sumsWith(8)];
  expect(grouped[0]).not.toBe(0);
  expect(distance(problem, single, grouped)).toBeLessThan(1e-6);
});
