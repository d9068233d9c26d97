import { estimateOf, type InputEstimate } from '../../analysis/consistency';
import { recordLayout } from '../../engine/bins';
import { isFixedBySymmetry } from '../../engine/symmetry';
import { binSums, transform } from '../fourier';
import { samplesByBin, type Tally } from '../tally';

/** Where a histogram is compared. Symmetry fixes no value there. */
const COMPARED_ALPHA = 1 / 4;

/**
 * The one number by which χ² compares a tally with others. Values at different α come from the
 * same paths and move together, so to count each would count one deviation many times.
 */
export function comparedEstimate(
  part: Tally,
  sharedAlphas: readonly number[],
  hasHistogram: boolean,
): InputEstimate {
  const { problem } = part;
  // Where symmetry fixes a value, the samples hold only rounding, which need not agree.
  const isCompared = (alpha: number): boolean =>
    sharedAlphas.includes(alpha) && !isFixedBySymmetry(problem, alpha);
  const weights = problem.alphas.map((alpha) => Number(isCompared(alpha)));
  const sums = hasHistogram
    ? transform(part, 'all', COMPARED_ALPHA, 'real')
    : binSums(part, 'all', recordLayout(problem).sums, weights);
  return { ...estimateOf(sums, samplesByBin(part)), method: problem.estimator };
}
