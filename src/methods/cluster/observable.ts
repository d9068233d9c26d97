// From the bins of one tally to a value with its error.
import { exactly, type Measured } from '../../analysis/measured';
import { particleCount } from '../../combinatorics/partitions';
import { coveringAlphas, SampledAlphas, sampledAlphasOf } from '../../engine/alphas';
import { BIN_COUNT, recordLayout } from '../../engine/bins';
import { isFixedBySymmetry, windingParity } from '../../engine/symmetry';
import { weighingOf } from '../../engine/weighing/table';
import { binSums, transform } from '../../paths/fourier';
import { filledBins, samplesOf, type PlaneTally } from '../../paths/tally';
import { isLinked } from '../../systems/statistics/cycles';
import { cycleMixtureOf, kinkDistancesOf } from '../../systems/statistics/table';
import { isIdeal } from '../../values/angles';
import { sumOf } from '../../values/list';
import { treatmentOf } from '../statistics/table';
import type { ClusterRun } from './run';
import { servesAlpha } from './settings';

/** The sources of error of each tally: its bins, the systematic allowance, and the folding of Q. */
export const TALLY_SHIFTS = BIN_COUNT + 2;
export const SYSTEMATIC_SHIFT = BIN_COUNT;
const FOLDING_SHIFT = BIN_COUNT + 1;

/** Fewer bins than this say little about the error. */
export const LEAST_BINS = 16;
const LEAST_LONG_WINDINGS = 4;

/** The α in [0, 1], ascending, that every tally has summed directly, with the two end points. */
export function sampledAlphas({ settings, tallies }: ClusterRun): number[] {
  const isSummed = (alpha: number): boolean =>
    tallies.every(({ problem }) => servesAlpha(settings, problem, alpha));
  const values = coveringAlphas(settings.system, settings.alpha);
  return new SampledAlphas(settings.system.statistics, values.filter(isSummed)).unfolded();
}

/** `tallyShifts` is the tally's part of the run's shifts. `knownError` comes from a control variate. */
function fromBins(
  data: ClusterRun,
  tally: PlaneTally,
  sums: readonly number[],
): { measured: Measured; tallyShifts: Float64Array; knownError: number } {
  const shifts = new Float64Array((data.tallies.indexOf(tally) + 1) * TALLY_SHIFTS);
  const tallyShifts = shifts.subarray(-TALLY_SHIFTS);
  const mean = treatmentOf(tally.problem).meanOf(tally, sums);
  tallyShifts.set(mean.shifts);
  return { measured: { value: mean.value, shifts }, tallyShifts, knownError: mean.knownError };
}

/** Σx² at the α of this column. For one that was not summed directly, the largest over α. */
function squaresOf(tally: PlaneTally, observable: number | 'all', column?: number): number {
  const squaresAt = (k: number): number =>
    sumOf(binSums(tally, observable, recordLayout(tally.problem).squares + k));
  if (column !== undefined) return squaresAt(column);
  return Math.max(0, ...tally.problem.alphas.map((_, k) => squaresAt(k)));
}

/** The error from the scatter of single samples, which ignores what a lattice gains. */
function errorFromSamples(tally: PlaneTally, squares: number): number {
  const { area, partition } = tally.problem;
  // Where nothing has been counted yet, the next sample could be as large as its weight.
  const largestSample = 2 * (area ?? 2) ** (partition.length - 1);
  return (squares > 0 ? Math.sqrt(squares) : largestSample) / samplesOf(tally);
}

/**
 * Where a pair's α is ε from a whole number, `count` gets the term of order ε from windings of 1/ε,
 * about one sample in 1/ε. A run too short to meet a few has that whole term as its error.
 *
 * This is a floor, as the size of the missed term is known. In a trap only the size of one missed
 * sample is known, so thermal/unseen.ts adds that of a few samples to the scatter.
 */
function unseenWindings(tally: PlaneTally, alpha: number): number {
  const { problem } = tally;
  if (problem.estimator !== 'count') return 0;
  const unseen = kinkDistancesOf(problem, alpha).filter(
    (distance) => distance * samplesOf(tally) < LEAST_LONG_WINDINGS,
  );
  return (Math.max(0, ...unseen) * particleCount(problem.partition) ** 2) / 2;
}

/** The real part of one observable, or of their sum, at any α. The tally must hold samples. */
export function observableAt(
  data: ClusterRun,
  tally: PlaneTally,
  observable: number | 'all',
  alpha: number,
): Measured {
  const { problem } = tally;
  const { folded, column, sign } = sampledAlphasOf(problem).placeOf(alpha);
  if (isFixedBySymmetry(problem, alpha))
    return exactly(folded === 0 && problem.partition.length === 1 ? sign : 0);

  if (column === undefined && problem.estimator !== 'count')
    throw new Error(`alpha ${alpha} was not sampled, and must be interpolated`);
  const sums =
    column === undefined
      ? transform(tally, observable, folded, 'real')
      : binSums(tally, observable, column);
  const signed = sums.map((sum) => sign * sum);
  const { measured, tallyShifts, knownError } = fromBins(data, tally, signed);
  const squares = squaresOf(tally, observable, column);
  const replaceNoise = (error: number): void => {
    tallyShifts.fill(0);
    tallyShifts[0] = sign * error;
  };
  if (filledBins(tally) < LEAST_BINS || tallyShifts.every((shift) => shift === 0))
    replaceNoise(errorFromSamples(tally, squares));
  const unseen = unseenWindings(tally, folded);
  if (unseen > 0 && unseen > Math.hypot(...tallyShifts)) replaceNoise(unseen);
  const weighing = weighingOf(problem);
  const allowance = weighing.planeAllowanceOf(
    problem,
    folded,
    Math.sqrt(squares / samplesOf(tally)),
  );
  tallyShifts[SYSTEMATIC_SHIFT] = sign * Math.hypot(allowance, knownError);
  if (column === undefined)
    tallyShifts[FOLDING_SHIFT] = sign * weighing.foldingErrorOf(problem, folded);
  return measured;
}

/** The imaginary part under `count`. It is 0 but for noise, which makes it the paper's noise check. */
export function imaginaryAt(
  data: ClusterRun,
  tally: PlaneTally,
  observable: number | 'all',
  alpha: number,
): Measured {
  const { problem } = tally;
  const vanishes =
    isIdeal(alpha) ||
    (alpha === 0.5 && windingParity(problem) === 0) ||
    !isLinked(cycleMixtureOf(problem), alpha);
  return vanishes
    ? exactly(0)
    : fromBins(data, tally, transform(tally, observable, alpha, 'imaginary')).measured;
}

/** Σ weights[j] × the j-th entry of n(Q), for each sample of a `count` tally. */
export function histogramSum(
  data: ClusterRun,
  tally: PlaneTally,
  weights: readonly number[],
): Measured {
  const sums = binSums(tally, 'all', recordLayout(tally.problem).histogram, weights);
  return fromBins(data, tally, sums).measured;
}
