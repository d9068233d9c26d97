// From the bins of one temperature to the sums over permutations, in units of the Z of bosons.
import { meanOfBins } from '../../analysis/bins';
import { covarianceOf, errorOf, linearCombination, type Measured } from '../../analysis/measured';
import { partitionLabel } from '../../combinatorics/partitions';
import { sampledAlphasOf } from '../../engine/alphas';
import { BIN_COUNT, recordLength, recordShape } from '../../engine/bins';
import type { TrapProblem } from '../../engine/problem';
import { RADIUS_ROWS } from '../../engine/trap/record';
import { weighingOf } from '../../engine/weighing/table';
import { labelOf, samplesByBin, samplesOf, type TrapTally } from '../../paths/tally';
import { sumOf } from '../../values/list';
import { roughGasAt, variantsAt, type Isotherm } from './isotherm';
import { unseenPart } from './unseen';

/** The sources of error of each partition: its bins, the events that it may have missed, and the systematic allowance. */
export const TRAP_SHIFTS = BIN_COUNT + 2;
const UNSEEN_SHIFT = BIN_COUNT;
export const ALLOWANCE_SHIFT = BIN_COUNT + 1;

/**
 * The partitions in the order of their sources of error. The tallies of one partition share those,
 * since tallies of different α may have the same random numbers.
 */
export function partitionLabelsOf({ tallies }: Isotherm): string[] {
  return [...new Set(tallies.map(labelOf))];
}

/** One variant of an isotherm. `labels` are from `partitionLabelsOf`. */
interface Variant extends Isotherm {
  labels: string[];
}

function firstShiftOf({ labels }: Variant, tally: TrapTally): number {
  return labels.indexOf(labelOf(tally)) * TRAP_SHIFTS;
}

/** One entry of the records at this α, as its sum over all permutations. */
function entryOf(
  variant: Variant,
  alpha: number,
  entryIn: (problem: TrapProblem) => number,
): Measured {
  const { ideal, tallies } = variant;
  const sum = { value: 0, shifts: new Float64Array(tallies.length * TRAP_SHIFTS) };
  tallies.forEach((tally) => {
    const { problem, bins } = tally;
    const { sign } = sampledAlphasOf(problem).placeOf(alpha);
    const weight = sign * ideal.weights[partitionLabel(problem.partition)];
    const [length, entry] = [recordLength(problem), entryIn(problem)];
    const sizes = samplesByBin(tally);
    const sums = sizes.map((_, bin) => bins[bin * length + entry]);
    const { value, shifts } = meanOfBins(sums, sizes, weight);
    sum.value += value;
    sum.shifts.set(shifts, firstShiftOf(variant, tally));
  });
  return sum;
}

function entryAt(problem: TrapProblem, row: number, alpha: number): number {
  return row * problem.alphas.length + sampledAlphasOf(problem).placeOf(alpha).column!;
}

/** Each tally's weight times the rms of its samples, before any permutations cancel. */
function sizesAt({ ideal, tallies }: Isotherm, alpha: number): number[] {
  return tallies.map((tally) => {
    const { partition } = tally.problem;
    const length = recordLength(tally.problem);
    const place = entryAt(tally.problem, recordShape(tally.problem).rows / 2 - 1, alpha);
    const squares = sumOf(
      Array.from({ length: BIN_COUNT }, (_, bin) => tally.bins[bin * length + place]),
    );
    return ideal.weights[partitionLabel(partition)] * Math.sqrt(squares / samplesOf(tally));
  });
}

/** To first order, the noise of this combination of the rows of Φ and ΦR is that of the energy. */
function energyNoiseOf(isotherm: Isotherm, alpha: number, [Z, first]: Measured[]): Measured {
  return linearCombination([-roughGasAt(isotherm, alpha).means[1], 1], [Z, first]);
}

/**
 * As `rowsAt`, for one variant.
 *
 * The same paths at α = 0 give bosons or fermions, which serve as a control variate. A multiple of their deviation is
 * taken off, and with it the noise that the two share. That is nearly all of it near α = 0 and 1.
 */
function rowsOfVariant(isotherm: Variant, alpha: number, rowCount: number): Measured[] {
  const { isImage } = sampledAlphasOf(isotherm.tallies[0].problem).placeOf(alpha);
  const { bosons, fermions } = isotherm.ideal;
  const { sign, means } = isImage ? fermions : bosons;
  const rows = Array.from({ length: rowCount }, (_, row) => {
    const rowOf = (problem: TrapProblem): number =>
      row + (isImage ? recordShape(problem).rows / 2 : 0);
    const sampled = entryOf(isotherm, alpha, (problem) => entryAt(problem, rowOf(problem), alpha));
    const free = entryOf(
      isotherm,
      alpha,
      (problem) => recordShape(problem).rows * problem.alphas.length + rowOf(problem),
    );
    return { sampled, deviation: { ...free, value: free.value - sign * means[row] } };
  });

  // The multiple that leaves the energy the least noise.
  const [sampled, deviation] = (['sampled', 'deviation'] as const).map((part) =>
    energyNoiseOf(isotherm, alpha, [rows[0][part], rows[1][part]]),
  );
  const variance = errorOf(deviation) ** 2;
  const multiple = variance > 0 ? covarianceOf(sampled, deviation) / variance : 0;

  const sizes = sizesAt(isotherm, alpha);
  const allowance = weighingOf(isotherm).trapAllowanceAt(alpha);
  return rows.map(({ sampled, deviation }, row) => {
    const corrected = linearCombination([1, -multiple], [sampled, deviation]);
    const isRing = row >= RADIUS_ROWS;
    isotherm.tallies.forEach((tally, t) => {
      const shifts = corrected.shifts.subarray(firstShiftOf(isotherm, tally));
      shifts[ALLOWANCE_SHIFT] = allowance * sizes[t] * bosons.means[row];
      // A missed meeting counts as one at R = 0, so that it moves the energy too.
      if (row > 0 && !isRing) return;
      const visits = isRing ? Math.min(1, bosons.means[row]) : undefined;
      shifts[UNSEEN_SHIFT] = sizes[t] * unseenPart(tally, isotherm.temperature, alpha, visits);
    });
    return corrected;
  });
}

/**
 * The first `rowCount` rows of the record at this α, each as its sum over all permutations. Each
 * variant is summed alone, and then they are weighed by the precision of their energies.
 */
export function rowsAt(isotherm: Isotherm, alpha: number, rowCount: number): Measured[] {
  const labels = partitionLabelsOf(isotherm);
  const variants = variantsAt(isotherm, alpha).map((tallies) =>
    rowsOfVariant({ ...isotherm, tallies, labels }, alpha, rowCount),
  );
  if (variants.length === 1) return variants[0];
  const precisions = variants.map((rows) => errorOf(energyNoiseOf(isotherm, alpha, rows)) ** -2);
  const weights = precisions.map((precision) => precision / sumOf(precisions));
  return Array.from({ length: rowCount }, (_, row) =>
    linearCombination(
      weights,
      variants.map((rows) => rows[row]),
    ),
  );
}

/** A row over the row of Φ alone. `near` stands in for both where they are mostly noise. */
export function ratioOf(
  row: Measured,
  Z: Measured,
  near = { sign: Z.value, mean: row.value / Z.value },
): Measured {
  return {
    value: near.mean,
    shifts: row.shifts.map((shift, k) => (shift - near.mean * Z.shifts[k]) / near.sign),
  };
}
