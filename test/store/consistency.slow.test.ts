import { expect, test } from 'vitest';
import { consistencyOf, estimateOf } from '../../src/analysis/consistency';
import { merge } from '../../src/api/merge';
import { run } from '../../src/api/run';
import { chiSquaredTail } from '../../src/theory/tails';
import { scratch, syntheticRun, writeRunFile } from './support';

function uniforms(state: number): () => number {
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

test('the tail of χ² has the tabulated values', () => {
  expect(chiSquaredTail(0, 3)).toBe(1);
  expect(chiSquaredTail(3.841459, 1)).toBeCloseTo(0.05, 6);
  expect(chiSquaredTail(5, 2)).toBeCloseTo(Math.exp(-2.5), 12);
  expect(chiSquaredTail(20.515, 5)).toBeCloseTo(0.001, 6);
  expect(chiSquaredTail(1074.679, 1000)).toBeCloseTo(0.05, 5);
  expect(chiSquaredTail(1e9, 1000)).toBe(0);
});

test.each<[string, number[], number]>([
  ['two of one length', [1, 1], 10_000],
  ['two of very different lengths', [1, 50], 10_000],
  ['a thousand', Array.from({ length: 1000 }, (_, i) => 4 + (i % 13)), 20],
])('χ² is 1 for each degree of freedom with skewed bins: %s', (_, lengths, groups) => {
  const uniform = uniforms(12345);
  // The variance falls as n^(−3/2), as it may on a lattice.
  const reading = (n: number) =>
    estimateOf(
      new Float64Array(64).map(() => n * (7 + (-Math.log(uniform() * uniform()) - 2) * n ** -0.75)),
      new Float64Array(64).fill(n),
    );
  const { chiSquared, degreesOfFreedom } = consistencyOf(
    Array.from({ length: groups }, () => lengths.map(reading)),
  );
  expect(degreesOfFreedom).toBe(groups * (lengths.length - 1));
  expect(Math.abs(chiSquared - degreesOfFreedom)).toBeLessThan(4 * Math.sqrt(2 * degreesOfFreedom));
});

test('an input that is off by 8σ is reported, and one too short to judge is left out', async () => {
  const at = scratch();
  const uniform = uniforms(7);
  const sigma = Math.sqrt(2 / 12 / 64);
  await writeRunFile(at('a'), syntheticRun({ chunkMean: uniform }));
  await writeRunFile(at('b'), syntheticRun({ stream: 1, chunkMean: () => uniform() + 8 * sigma }));
  await writeRunFile(at('c'), syntheticRun({ stream: 2, chunks: 3 }));
  const { consistency, warnings } = await merge([at('a'), at('b')]);
  expect(consistency.degreesOfFreedom).toBe(1);
  expect(warnings[0]).toContain('disagree');
  expect((await merge([at('a'), at('c')])).consistency.probability).toBeNull();
});

test.each([
  [3, false],
  [3.5, true],
])('inputs %dσ apart at the α that they share have that χ², and warn: %s', async (pull, warns) => {
  const at = scratch();
  // Each mean has the error 1.
  const noise = (chunk: number): number => (-1) ** chunk * Math.sqrt(63);
  await writeRunFile(
    at('a'),
    syntheticRun({ alpha: [0.25, 0.5], chunkMean: (c) => 50 + noise(c) }),
  );
  const chunkMean = (chunk: number): number => 50 + pull * Math.SQRT2 + noise(chunk);
  await writeRunFile(at('b'), syntheticRun({ alpha: [0.25], stream: 1, chunkMean }));
  const { consistency, warnings } = await merge([at('a'), at('b')]);
  // Errors that come from bins lower it by 2 to 3 %.
  expect(Math.abs(consistency.chiSquared / pull ** 2 - 0.975)).toBeLessThan(0.01);
  expect(warnings.some((warning) => warning.includes('disagree'))).toBe(warns);
});

test.each(['smooth', 'count'] as const)(
  'the jobs of neighbouring seeds are independent, and scatter as χ² expects: %s',
  async (estimator) => {
    const at = scratch();
    const files: string[] = [];
    const values = new Set<number>();
    for (let job = 0; job < 42; job++) {
      const [seed, stream] = [1 + (job % 6), Math.floor(job / 6)];
      const options = { partition: '111', estimator, samples: 2 ** 15, threads: 1 };
      files.push(at(`${job}.json`));
      values.add((await run({ ...options, seed, stream, out: files[job] })).G[111].value[4]);
    }
    expect(values.size).toBe(42);
    const { degreesOfFreedom, probability } = (await merge(files)).consistency;
    expect(degreesOfFreedom).toBe(41);
    expect(Math.abs(probability! - 0.5)).toBeLessThan(0.4999);
  },
);
