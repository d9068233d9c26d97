// What symmetry says of a path integral.
import { channelAlpha, modelOf } from '../theory/models';
import { foldAlpha, isWhole } from '../values/angles';
import type { Problem } from './problem';
import { cycleMixtureOf, type PathIntegral } from './statistics';

/** Q mod 2, the same in every sample. The integral gains (−1)^parity under α → 1 − α. */
export function windingParity(problem: Problem): number {
  if (problem.method === 'cluster-expansion' && problem.integrand === 'line') return 0;
  const { coupling } = cycleMixtureOf(problem);
  return problem.partition.reduce((sum, length, c) => sum + (length - 1) * coupling[c][c], 0) & 1;
}

/** Whether the couplings that have a phase at this α join all the cycles. If not, G is 0. */
export function isLinked(integral: PathIntegral, alpha: number): boolean {
  const { coupling } = cycleMixtureOf(integral);
  const reached = new Set([0]);
  for (const cycle of reached) {
    coupling[cycle].forEach((c, other) => {
      if (!reached.has(other) && !isWhole(c, alpha)) reached.add(other);
    });
  }
  return reached.size === coupling.length;
}

/** A trap's swaps add other permutations to a sample, of either parity. */
function mixesPartitions(problem: Problem): boolean {
  return problem.method === 'thermal-paths' && problem.swaps.some((count) => count > 0);
}

export function isFixedBySymmetry(problem: Problem, alpha: number): boolean {
  if (problem.statistics.kind === 'model') return false;
  const folded = foldAlpha(alpha);
  // Twisted paths keep the imaginary part, which an odd integral has at α = ½.
  const isOdd =
    windingParity(problem) === 1 && !mixesPartitions(problem) && problem.method !== 'twisted-paths';
  if (folded === 0 || (folded === 0.5 && isOdd)) return true;
  return !isLinked(problem, alpha);
}

/** For each kind of pair, how far it is from bosons or fermions at this α. An integral has a kink where that is 0. */
export function kinkDistancesOf(integral: PathIntegral, alpha: number): number[] {
  const { statistics } = integral;
  const ofPairs =
    statistics.kind === 'model'
      ? modelOf(statistics.model).channels.map((channel) => channelAlpha(channel, alpha))
      : cycleMixtureOf(integral)
          .coupling.flat()
          .map((coupling) => coupling * alpha);
  return ofPairs.map((own) => Math.abs(own - Math.round(own)));
}

/** Whether every pair has the coupling 1, and every particle the mass 1. */
export function isOneSpecies(integral: PathIntegral): boolean {
  const { coupling, masses } = cycleMixtureOf(integral);
  const hasNoPair = (c: number, d: number): boolean => c === d && integral.partition[c] === 1;
  return (
    coupling.every((row, c) => row.every((entry, d) => entry === 1 || hasNoPair(c, d))) &&
    masses.every((mass) => mass === 1)
  );
}
