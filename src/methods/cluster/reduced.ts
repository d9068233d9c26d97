// A long run of non-abelian anyons in the plane, in a form that is small enough to ship. bench/braids/reduce.ts writes it.
//
// The sum over the bins is kept whole. So is each bin's deviation from that mean, but with Q folded to a
// short histogram. That leaves the values and errors at α = k / SCATTER_FOLD as they were. At any other α, it
// gives the rare long windings of the deviations other phases, which moves the values by a part of their errors.
import { recordLayout } from '../../engine/bins';
import { entryCount } from '../../engine/braids/record';
import { FOLD } from '../../engine/histogram';
import type { PlaneProblem } from '../../engine/problem';
import { settingsFrom } from '../../paths/settings';
import { emptyTally, samplesByBin, samplesOf, type PlaneTally } from '../../paths/tally';
import type { Producer } from '../../runs/provenance';
import { sumOf } from '../../values/list';
import { CLUSTER_EXPANSION } from './method';
import type { ClusterRequest, ClusterRun } from './run';

export const SCATTER_FOLD = 80;

export interface ReducedTally extends Omit<PlaneTally, 'bins'> {
  /** One record. */
  sums: number[];
  /** For each bin, the entries of its deviation that `scatterEntriesOf` lists, in whole `units`. */
  scatter: number[][];
  units: number[];
}

export interface ReducedRun {
  settings: ClusterRequest & { seed: number };
  producers: Producer[];
  tallies: ReducedTally[];
}

export function scatterEntriesOf(problem: PlaneProblem): number[] {
  const { histogram, length } = recordLayout(problem);
  const [short, whole] = [SCATTER_FOLD, FOLD].map((fold) => histogram + 2 * entryCount(fold));
  return Array.from({ length }, (_, entry) => entry).filter(
    (entry) => entry < short || entry >= whole,
  );
}

function expandedTally({ sums, scatter, units, ...others }: ReducedTally): PlaneTally {
  const tally = { ...emptyTally(others.problem), ...others };
  const shares = samplesByBin(tally).map((size) => size / samplesOf(tally));
  shares.forEach((share, bin) => {
    for (let i = 0; i < sums.length; i++) tally.bins[bin * sums.length + i] = share * sums[i];
  });
  scatterEntriesOf(tally.problem).forEach((entry, i) => {
    // The rounded deviations must still add up to 0.
    const excess = sumOf(scatter.map((ofBin) => ofBin[i]));
    shares.forEach((share, bin) => {
      tally.bins[bin * sums.length + entry] += units[i] * (scatter[bin][i] - share * excess);
    });
  });
  return tally;
}

export function expandedRun(run: ReducedRun): ClusterRun {
  const settings = settingsFrom(CLUSTER_EXPANSION, run.settings);
  return { ...run, settings, tallies: run.tallies.map(expandedTally) };
}
