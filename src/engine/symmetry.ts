// What symmetry says of a path integral.
import { cycleMixtureOf, statisticsOf } from '../systems/statistics/table';
import type { Problem } from './problem';

/** Q mod 2, the same in every sample. The integral gains (−1)^parity under α → 1 − α. */
export function windingParity(problem: Problem): number {
  if (problem.method === 'cluster-expansion' && problem.integrand === 'line') return 0;
  const { coupling } = cycleMixtureOf(problem);
  return problem.partition.reduce((sum, length, c) => sum + (length - 1) * coupling[c][c], 0) & 1;
}

/** A trap's swaps add other permutations to a sample, of either parity. */
function mixesPartitions(problem: Problem): boolean {
  return problem.method === 'thermal-paths' && problem.swaps.some((count) => count > 0);
}

export function isFixedBySymmetry(problem: Problem, alpha: number): boolean {
  // Twisted paths keep the imaginary part, which an odd integral has at α = ½.
  const isOdd =
    windingParity(problem) === 1 && !mixesPartitions(problem) && problem.method !== 'twisted-paths';
  return statisticsOf(problem).isFixedAt(cycleMixtureOf(problem), alpha, isOdd);
}
