// Takes much of the noise out of the mean of braids, with the abelian gas as a control variate.
//
// The same paths give the abelian G_P at α = k/16, which the record knows far better. Over the bins, the
// braids are fitted as a constant plus multiples of the controls' deviations, and the constant is the estimate.
import { meanOfBins } from '../../analysis/bins';
import { errorOf, linearCombination, type Measured } from '../../analysis/measured';
import { dot, normalize, removeParts } from '../../analysis/orthogonal';
import { partitionLabel } from '../../combinatorics/partitions';
import { recordLayout } from '../../engine/bins';
import { CONTROL_FOLD, entryCount } from '../../engine/braids/record';
import { FOLD } from '../../engine/histogram';
import { windingParity } from '../../engine/symmetry';
import { binSums } from '../../paths/fourier';
import { samplesByBin, type PlaneTally } from '../../paths/tally';
import { sumOf } from '../../values/list';

/** By partition, the record's G_P at α = 1/16, 1/8, …, ½, with shifts that give their covariance. */
export type KnownControls = Record<string, { value: number; shifts: number[] }[]>;

/** A control that is this small a part of the largest is rounding, or repeats the others. */
const NEGLIGIBLE = 1e-6;
/** No control may raise the leverage of a bin above this, or the fit would follow that bin and hide its noise. */
const MOST_LEVERAGE = 0.9;

/** A combination of the controls. */
interface Axis {
  /** Each bin's deviation from the known mean, over the root of its samples. This vector has the length 1. */
  deviations: Float64Array;
  /** The known mean of the same combination. */
  known: Measured;
}

interface Regression {
  /** Their deviations are orthogonal. */
  axes: Axis[];
  /** The roots of the bins' sizes, and what the axes leave of those. */
  roots: Float64Array;
  rest: Float64Array;
  leverages: Float64Array;
}

function controlsOf(tally: PlaneTally): Axis[] {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- so that bundlers take it along
  const table: KnownControls = require('../../../data/controls.json');
  const { problem } = tally;
  const first = recordLayout(problem).histogram + 2 * entryCount(FOLD);
  const sizes = samplesByBin(tally);
  return table[partitionLabel(problem.partition)].map(({ value, shifts }, k) => {
    const waves = Array.from({ length: entryCount(CONTROL_FOLD) }, (_, entry) =>
      Math.cos((Math.PI * (k + 1) * (2 * entry + windingParity(problem))) / CONTROL_FOLD),
    );
    const deviations = binSums(tally, 'all', first, waves).map(
      (sum, bin) => (sum - sizes[bin] * value) / Math.sqrt(sizes[bin]),
    );
    return {
      deviations: Float64Array.from(deviations),
      known: { value, shifts: Float64Array.from(shifts) },
    };
  });
}

const deviationsOf = (axes: readonly Axis[]): Float64Array[] =>
  axes.map(({ deviations }) => deviations);

function regressionOn(axes: Axis[], roots: Float64Array): Regression {
  const rest = roots.slice();
  removeParts(rest, deviationsOf(axes));
  const restSquared = dot(rest, rest);
  const leverages = rest.map(
    (entry, bin) =>
      entry ** 2 / restSquared + sumOf(axes.map(({ deviations }) => deviations[bin] ** 2)),
  );
  return { axes, roots, rest, leverages };
}

/** Orthogonalises the control variates by Gram–Schmidt. The result does not depend on α. */
function findRegression(tally: PlaneTally): Regression {
  const controls = controlsOf(tally);
  const largest = Math.max(...controls.map(({ deviations }) => Math.hypot(...deviations)));
  let regression = regressionOn([], Float64Array.from(samplesByBin(tally), Math.sqrt));
  for (const { deviations, known } of controls) {
    const parts = removeParts(deviations, deviationsOf(regression.axes));
    const length = normalize(deviations);
    if (length <= NEGLIGIBLE * largest) continue;
    const weights = [1, ...parts.map((part) => -part)].map((weight) => weight / length);
    const knowns = [known, ...regression.axes.map((axis) => axis.known)];
    const axis = { deviations, known: linearCombination(weights, knowns) };
    const widened = regressionOn([...regression.axes, axis], regression.roots);
    if (widened.leverages.every((leverage) => leverage <= MOST_LEVERAGE)) regression = widened;
  }
  return regression;
}

/** A tally's bins are replaced as it grows, so they name its state. */
const regressions = new WeakMap<Float64Array, Regression>();

/** The fit needs samples in every bin. */
export function fillsEveryBin(tally: PlaneTally): boolean {
  return !samplesByBin(tally).includes(0);
}

/**
 * As `meanOfBins`. A bin's shift comes from what the fit leaves of it, enlarged for its leverage.
 * `knownError` is what the errors of the record add.
 */
export function controlledMean(
  tally: PlaneTally,
  sums: readonly number[],
): Measured & { knownError: number } {
  const sizes = samplesByBin(tally);
  if (!fillsEveryBin(tally)) return { ...meanOfBins(sums, sizes), knownError: 0 };
  if (!regressions.has(tally.bins)) regressions.set(tally.bins, findRegression(tally));
  const { axes, roots, rest, leverages } = regressions.get(tally.bins)!;
  const scaled = roots.map((root, bin) => sums[bin] / root);
  const restSquared = dot(rest, rest);
  const value = dot(rest, scaled) / restSquared;
  const residuals = scaled.map((entry, bin) => entry - value * roots[bin]);
  const slopes = [...removeParts(residuals, deviationsOf(axes))];
  const shifts = Float64Array.from(
    residuals,
    (residual, bin) => (rest[bin] * residual) / restSquared / Math.sqrt(1 - leverages[bin]),
  );
  const knowns = axes.map(({ known }) => known);
  return { value, shifts, knownError: errorOf(linearCombination(slopes, knowns)) };
}
