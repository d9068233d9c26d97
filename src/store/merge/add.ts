import { binSums, transform } from '../../analysis/fourier';
import { sampledAlphasOf } from '../../engine/alphas';
import { recordLayout, recordLength, recordShape } from '../../engine/bins';
import { isFixedBySymmetry } from '../../engine/symmetry';
import type { Tally } from '../../runs/data';
import { samplesByBin } from '../../runs/tally';
import { estimateOf, type InputEstimate } from './consistency';

/** Where a histogram is compared. Symmetry fixes no value there. */
const COMPARED_ALPHA = 1 / 4;

/** Adds bin to bin, so that each sample has the same weight. `part` may have more α than `total`. */
export function addTally(total: Tally, part: Tally): void {
  const { rows, tail } = recordShape(total.problem);
  const { alphas } = part.problem;
  const kept = total.problem.alphas.map(
    (alpha) => sampledAlphasOf(part.problem).placeOf(alpha).column!,
  );
  const sources = [
    ...Array.from({ length: rows }, (_, row) => kept.map((k) => row * alphas.length + k)).flat(),
    ...Array.from({ length: tail }, (_, entry) => rows * alphas.length + entry),
  ];
  const [to, from] = [recordLength(total.problem), recordLength(part.problem)];
  for (let record = 0; record < total.bins.length / to; record++) {
    for (let i = 0; i < to; i++)
      total.bins[record * to + i] += part.bins[record * from + sources[i]];
  }
  total.held = total.held.concat(part.held.filter((prefix) => prefix.chunks > 0));
  total.cpuSeconds += part.cpuSeconds;
}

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
