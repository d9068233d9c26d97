// Writes a run of non-abelian anyons in the form that src/methods/cluster/reduced.ts describes.
import { BIN_COUNT, recordLayout } from '../../dist/engine/bins';
import { entryCount, foldedWinding } from '../../dist/engine/braids/record';
import { FOLD } from '../../dist/engine/histogram';
import type { PlaneProblem } from '../../dist/engine/problem';
import { windingParity } from '../../dist/engine/symmetry';
import {
  SCATTER_FOLD,
  scatterEntriesOf,
  type ReducedRun,
  type ReducedTally,
} from '../../dist/methods/cluster/reduced';
import type { ClusterRun } from '../../dist/methods/cluster/run';
import { flattened } from '../../dist/paths/settings';
import { samplesByBin, samplesOf, type PlaneTally } from '../../dist/paths/tally';
import { roundedTo } from '../../dist/values/number';

/** A deviation is rounded to this part of the largest of its entry, and a sum to so many digits. */
const PRECISION = { scatter: 1e-4, digits: 9 };

/** The record, with its long windings moved to the short ones that stand for them. */
function folded(problem: PlaneProblem, record: Float64Array): Float64Array {
  const { histogram } = recordLayout(problem);
  const result = record.slice().fill(0, histogram, histogram + 2 * entryCount(FOLD));
  for (let entry = 0; entry < entryCount(FOLD); entry++) {
    const Q = foldedWinding(2 * entry + windingParity(problem), SCATTER_FOLD);
    const [from, to] = [entry, Math.abs(Q) >> 1].map((index) => histogram + 2 * index);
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
    roundedTo(2, PRECISION.scatter * Math.max(...deviations.map((ofBin) => Math.abs(ofBin[i])))),
  );
  return {
    ...others,
    sums: Array.from(sums, (sum) => roundedTo(PRECISION.digits, sum)),
    scatter: deviations.map((ofBin) =>
      ofBin.map((entry, i) => Math.round(entry / (units[i] || 1))),
    ),
    units,
  };
}

export function reducedRun(run: ClusterRun): ReducedRun {
  return { ...run, settings: flattened(run.settings), tallies: run.tallies.map(reducedTally) };
}
