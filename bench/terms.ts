// The terms of the insertion series, one by one.
import type { Partition } from '../dist/combinatorics/partitions';
import { recordLayout } from '../dist/engine/bins';
import { mean, onlyTerm, problemOf, sample, varianceOfMean } from './sampling';
import { ALPHAS, type Change } from './shifts';
import { lengthFor } from './systematics';

export function termAlone(insertions: number, chunks: number): Change {
  return async (problem) => {
    const tuning = onlyTerm(problem, insertions);
    const sampled = await sample(problem, {
      threads: 2,
      tuning,
      length: lengthFor(problem, chunks),
    });
    return ALPHAS.map((_, k) => sampled.binMeans(k));
  };
}

export interface Tail {
  /** The variance of the term's mean, times the number of samples. */
  variance: number;
  /** ⟨x⁴⟩/⟨x²⟩²: one sample in this many carries the variance. */
  kurtosis: number;
}

/** At each α. */
export async function tailsOf(
  partition: Partition,
  insertions: number,
  alphas: number[],
  chunks: number,
): Promise<Tail[]> {
  const problem = problemOf(partition, { alphas });
  const tuning = onlyTerm(problem, insertions);
  const { binMeans, samples } = await sample(problem, { threads: 2, tuning, length: { chunks } });
  const { squares, fourthPowers } = recordLayout(problem);
  return alphas.map((_, k) => ({
    variance: varianceOfMean(binMeans(k)) * samples,
    kurtosis: mean(binMeans(fourthPowers + k)) / mean(binMeans(squares + k)) ** 2,
  }));
}
