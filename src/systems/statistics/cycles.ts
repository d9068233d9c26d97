// The statistics of a closed set of paths: the phase that a half turn gives each pair of cycles, or
// the model that weighs their braid.
import type { Partition } from '../../combinatorics/partitions';
import { isWhole } from '../../values/angles';
import { remembered } from '../../values/remembered';
import type { Mixture, Statistics } from '../system';

/** Each list has an entry for each cycle. */
export interface CycleMixture {
  /** Cycles of one length and species must have the same couplings and mass. */
  species: readonly number[];
  /** A path weighs e^(−iπcα) for each counterclockwise half turn. The diagonal is for the pairs inside a cycle. */
  coupling: readonly (readonly number[])[];
  masses: readonly number[];
}

export type CycleStatistics = Exclude<Statistics, Mixture> | (Mixture & CycleMixture);

/** The cycles of a closed set of paths, and how their windings are weighed. */
export interface PathIntegral<Kind = CycleStatistics> {
  partition: Partition;
  statistics: Kind;
}

/** So many cycles of one species. */
export const likeCycles = remembered((count: number): CycleMixture => {
  const ones = Array<number>(count).fill(1);
  return { species: ones.map(() => 0), coupling: ones.map(() => ones), masses: ones };
});

/** Whether the couplings that have a phase at this α join all the cycles. If not, G is 0. */
export function isLinked({ coupling }: CycleMixture, alpha: number): boolean {
  const reached = new Set([0]);
  for (const cycle of reached) {
    coupling[cycle].forEach((c, other) => {
      if (!reached.has(other) && !isWhole(c, alpha)) reached.add(other);
    });
  }
  return reached.size === coupling.length;
}

/** Whether every pair has the coupling 1, and every particle the mass 1. */
export function isOneSpecies(partition: Partition, { coupling, masses }: CycleMixture): boolean {
  const hasNoPair = (c: number, d: number): boolean => c === d && partition[c] === 1;
  return (
    coupling.every((row, c) => row.every((entry, d) => entry === 1 || hasNoPair(c, d))) &&
    masses.every((mass) => mass === 1)
  );
}
