import { describe, expect, test } from 'vitest';
import { partitionsOf } from '../../src/combinatorics/partitions';
import { BIN_COUNT } from '../../src/engine/bins';
import { FOLD } from '../../src/engine/histogram';
import { prepareJob } from '../../src/engine/job';
import { windingParity } from '../../src/engine/symmetry';
import { tuningFor } from '../../src/engine/tuning';
import { binsOf, emptyBins, entryOf, problemOf, TARGETS } from './support';

const ESTIMATORS = ['smooth', 'count'];
const total = (bins, entry) => entryOf(bins, entry, BIN_COUNT).value;

describe.each(TARGETS.flatMap((target) => ESTIMATORS.map((estimator) => [target, estimator])))(
  '%s, %s',
  (target, estimator) => {
    const problem = problemOf('21', { estimator });

    test('gives the same bits on any thread count and in any batches', async () => {
      const whole = await binsOf(problem, { target, threads: 1, chunkCount: 140 });
      const bins = await binsOf(problem, { target, threads: 5, chunkCount: 71 });
      const rest = await binsOf(problem, {
        target,
        threads: 2,
        firstChunk: 71,
        chunkCount: 69,
        bins,
      });
      expect(Buffer.from(rest.buffer).equals(Buffer.from(whole.buffer))).toBe(true);
    });

    // Bins that shared their paths would make every error bar too small.
    test('gives each bin paths of its own', async () => {
      const bins = await binsOf(problem, { target });
      const record = bins.length / BIN_COUNT;
      expect(new Set(bins.filter((_, i) => i % record === 0)).size).toBe(BIN_COUNT);
    });

    test('repeats no chunk across seeds, streams or counters past 2³²', async () => {
      const places = [
        {},
        { seed: 2 },
        { stream: 1 },
        { seed: 2 ** 32 + 1 },
        { firstChunk: 2 ** 23 },
        { firstChunk: 2 ** 32 },
      ];
      const sums = [];
      for (const place of places)
        sums.push((await binsOf(problem, { target, chunkCount: 1, ...place }))[0]);
      expect(new Set(sums).size).toBe(places.length);
      expect(sums).not.toContain(0);
    });
  },
);

test('no two partitions or estimators share a random key', async () => {
  const keys = [];
  for (const partition of [2, 3, 4, 5, 6, 7, 8].flatMap((n) => partitionsOf(n))) {
    for (const estimator of ESTIMATORS) {
      const problem = problemOf(partition.join(''), { estimator });
      keys.push((await prepareJob(problem, tuningFor(problem))).integralKey);
    }
  }
  expect(new Set(keys).size).toBe(2 * 65);
});

describe.each(ESTIMATORS)('%s', (estimator) => {
  test.each(['211', '1111'])('the diagrams of %s add up to G in every chunk', async (label) => {
    const whole = problemOf(label, { estimator });
    const [sum, parts] = [await binsOf(whole), await binsOf({ ...whole, integrand: 'diagrams' })];
    const record = emptyBins(whole).length / BIN_COUNT;
    const diagrams = parts.length / sum.length;
    // Rounding leaves up to 1.2·10⁻⁷ under smooth, and 4·10⁻⁵ under count.
    const bound = { smooth: 2e-6, count: 4e-4 }[estimator];
    for (let bin = 0; bin < BIN_COUNT; bin++) {
      for (const k of whole.alphas.keys()) {
        let added = 0;
        for (let d = 0; d < diagrams; d++) added += parts[(bin * diagrams + d) * record + k];
        expect(Math.abs(added - sum[bin * record + k])).toBeLessThan(bound);
      }
    }
  });
});

// At α = 1 each term is (−1)^Q, so Σx and Σx² are fixed only if every sample has the right parity.
describe.each(TARGETS)('%s', (target) => {
  test.each(['2', '3', '4', '21', '22'])(
    'gives Q its parity in every sample of %s',
    async (label) => {
      const problem = problemOf(label, { estimator: 'count', alphas: [1] });
      const chunkCount = target === 'ts' ? 64 : label === '2' ? 2 ** 16 : 512;
      const bins = await binsOf(problem, { target, chunkCount });
      const expected = problem.partition.length > 1 ? 0 : (-1) ** windingParity(problem);
      expect(entryOf(bins, 0, chunkCount).value).toBeCloseTo(expected, 12);
      expect(entryOf(bins, 1, chunkCount).value).toBeCloseTo(expected ** 2, 12);
    },
  );

  test('the histogram transforms to the direct sum at α = k/1680', async () => {
    const problem = problemOf('211', { estimator: 'count', alphas: [1 / 7] });
    const bins = await binsOf(problem, { target });
    let transform = 0;
    for (let j = 0; j < FOLD; j++)
      transform += total(bins, 3 + j) * Math.cos((Math.PI * (2 * j + 1)) / 7);
    // Float32 leaves 1.1·10⁻⁸.
    expect(Math.abs(transform - total(bins, 0))).toBeLessThan(1e-7);
  });
});
