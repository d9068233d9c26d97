// The mean of a tally's samples, and its error from the scatter of the bins.
import { sumOf } from '../values/list';
import type { Measured } from './measured';

/** With normal scatter, about 22 of 64 bins carry the variance. */
const LEAST_CARRYING_BINS = 3;

/**
 * `weight` times the mean of all samples, with a shift for each bin. This is the ratio estimator,
 * since bins can differ in size.
 */
export function meanOfBins(
  sums: readonly number[],
  sizes: readonly number[],
  weight = 1,
): Measured {
  const samples = sumOf(sizes);
  const mean = sumOf(sums) / samples;
  const shifts = new Float64Array(sizes.length);
  for (let bin = 0; bin < sizes.length; bin++) {
    const size = sizes[bin];
    if (size < samples)
      shifts[bin] = (weight * (sums[bin] - size * mean)) / Math.sqrt(samples * (samples - size));
  }
  return { value: weight * mean, shifts };
}

/** Whether a few outliers among these squared shifts carry the variance. It is then likely too small. */
export function isCarriedByFewBins(squares: readonly number[]): boolean {
  return sumOf(squares) ** 2 < LEAST_CARRYING_BINS * sumOf(squares.map((square) => square ** 2));
}
