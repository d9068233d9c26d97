import { describe, expect, test } from 'vitest';
import { partitionsOf } from '../../src/combinatorics/partitions';
import { BIN_COUNT, FOLD } from '../../src/engine/bins';
import { prepareJob } from '../../src/engine/job';
import { windingParity } from '../../src/engine/problem';
import { tuningFor } from '../../src/engine/tuning';
import { binsOf, emptyBins, entryOf, NATIVE_TARGETS, problemOf, TARGETS } from './support';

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
      keys.push((await prepareJob(problem, tuningFor(problem))).series);
    }
  }
  expect(new Set(keys).size).toBe(2 * 65);
});

describe.each(ESTIMATORS)('%s', (estimator) => {
  test.each([
    ['211', {}, 8],
    ['31', { area: 4 }, 8],
    ['22', { integrand: 'line', alphas: [1, 2, 3, 4, 5, 6, 7, 8, 9].map((k) => k / 20) }, 8],
    ['11111', {}, 2],
    ['4211', {}, 1],
  ])(
    'every CPU target follows the paths of TypeScript on %s',
    async (label, fields, chunkCount) => {
      const problem = problemOf(label, { estimator, alphas: [0.1, 0.4], ...fields });
      const options = { chunkCount, firstChunk: 2 ** 33 + 5 };
      const reference = await binsOf(problem, { target: 'ts', ...options });
      for (const target of NATIVE_TARGETS) {
        const bins = await binsOf(problem, { target, ...options });
        problem.alphas.forEach((_, k) => {
          const noise = entryOf(reference, k, BIN_COUNT).error;
          expect(Math.abs(total(bins, k) - total(reference, k))).toBeLessThan(0.01 * noise);
        });
      }
    },
  );

  test.each(['211', '1111'])('the diagrams of %s add up to G in every chunk', async (label) => {
    const whole = problemOf(label, { estimator });
    const [sum, parts] = [await binsOf(whole), await binsOf({ ...whole, integrand: 'diagrams' })];
    const record = emptyBins(whole).length / BIN_COUNT;
    const diagrams = parts.length / sum.length;
    for (let bin = 0; bin < BIN_COUNT; bin++) {
      let added = 0;
      for (let d = 0; d < diagrams; d++) added += parts[(bin * diagrams + d) * record];
      expect(added).toBeCloseTo(sum[bin * record], 2);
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
    expect(transform).toBeCloseTo(total(bins, 0), 6);
  });
});
