// A long run of non-abelian anyons in the plane, in a form that is small enough to ship.
//
// The sum over the bins is kept whole. So is each bin's deviation from that mean, but with Q folded to a
// short histogram. That leaves the values and errors at α = k / SCATTER_FOLD as they were. At any other α, it
// gives the rare long windings of the deviations other phases, which moves the values by a part of their errors.
import { BIN_COUNT, recordLayout } from '../../engine/bins';
import { entryCount, foldedWinding } from '../../engine/braids/record';
import { FOLD } from '../../engine/histogram';
import type { PlaneProblem } from '../../engine/problem';
import { windingParity } from '../../engine/symmetry';
import type { PlaneTally } from '../../paths/data';
import { flattened, settingsFrom } from '../../paths/settings';
import { emptyTally, samplesByBin, samplesOf } from '../../paths/tally';
import type { Producer } from '../../runs/provenance';
import { sumOf } from '../../values/list';
import { roundedTo } from '../../values/number';
import { CLUSTER_EXPANSION } from './method';
import type { ClusterRequest, ClusterRun } from './run';

const SCATTER_FOLD = 80;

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

/** A deviation is rounded to this part of the largest of its entry, and a sum to so many digits. */
const PRECISION = { scatter: 1e-4, digits: 9 };

function scatterEntriesOf(problem: PlaneProblem): number[] {
  const { histogram, length } = recordLayout(problem);
  const [short, whole] = [SCATTER_FOLD, FOLD].map((fold) => histogram + 2 * entryCount(fold));
  return Array.from({ length }, (_, entry) => entry).filter((own) => own < short || own >= whole);
}

/** The record, with its long windings moved to the short ones that stand for them. */
function folded(problem: PlaneProblem, record: Float64Array): Float64Array {
  const { histogram } = recordLayout(problem);
  const result = record.slice().fill(0, histogram, histogram + 2 * entryCount(FOLD));
  for (let entry = 0; entry < entryCount(FOLD); entry++) {
    const Q = foldedWinding(2 * entry + windingParity(problem), SCATTER_FOLD);
    const [from, to] = [entry, Math.abs(Q) >> 1].map((own) => histogram + 2 * own);
    result[to] += record[from];
    result[to + 1] += Q < 0 ? -record[from + 1] : record[from + 1];
  }
  return result;
}

function reducedTally(tally: PlaneTally): ReducedTally {
  const { bins, ...others } = tally;
  const { problem } = tally;
  const { length } = recordLayout(problem);
  const records = Array.from({ length: BIN_COUNT }, (_, bin) =>
    bins.subarray(bin * length, (bin + 1) * length),
  );
  const sums = records.reduce((total, record) => total.map((sum, i) => sum + record[i]));
  const deviations = records.map((record, bin) => {
    const share = samplesByBin(tally)[bin] / samplesOf(tally);
    const deviation = folded(
      problem,
      record.map((sum, i) => sum - share * sums[i]),
    );
    return scatterEntriesOf(problem).map((entry) => deviation[entry]);
  });
  const units = deviations[0].map((_, i) =>
    roundedTo(2, PRECISION.scatter * Math.max(...deviations.map((own) => Math.abs(own[i])))),
  );
  return {
    ...others,
    sums: Array.from(sums, (sum) => roundedTo(PRECISION.digits, sum)),
    scatter: deviations.map((own) => own.map((entry, i) => Math.round(entry / (units[i] || 1)))),
    units,
  };
}

function expandedTally({ sums, scatter, units, ...others }: ReducedTally): PlaneTally {
  const tally = { ...emptyTally(others.problem), ...others };
  const shares = samplesByBin(tally).map((size) => size / samplesOf(tally));
  shares.forEach((share, bin) => {
    for (let i = 0; i < sums.length; i++) tally.bins[bin * sums.length + i] = share * sums[i];
  });
  scatterEntriesOf(tally.problem).forEach((entry, i) => {
    // The rounded deviations must still add up to 0.
    const excess = sumOf(scatter.map((own) => own[i]));
    shares.forEach((share, bin) => {
      tally.bins[bin * sums.length + entry] += units[i] * (scatter[bin][i] - share * excess);
    });
  });
  return tally;
}

export function reducedRun(run: ClusterRun): ReducedRun {
  return { ...run, settings: flattened(run.settings), tallies: run.tallies.map(reducedTally) };
}

export function expandedRun(run: ReducedRun): ClusterRun {
  const settings = settingsFrom(CLUSTER_EXPANSION, run.settings);
  return { ...run, settings, tallies: run.tallies.map(expandedTally) };
}
