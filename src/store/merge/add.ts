import { binSums, transform } from '../../analysis/fourier';
import { recordLayout } from '../../engine/bins';
import type { Tally } from '../../runs/data';
import { samplesByBin } from '../../runs/tally';
import { readingOf, type Reading } from './consistency';

/** Where a histogram is compared. Symmetry fixes no value there. */
const COMPARED_ALPHA = 1 / 4;

/** Adds bin to bin, so that each sample has the same weight. `part` may have more α than `total`. */
export function addTally(total: Tally, part: Tally): void {
  const [to, from] = [recordLayout(total.problem), recordLayout(part.problem)];
  const kept = total.problem.alphas.map((alpha) => part.problem.alphas.indexOf(alpha));
  const sources = [
    ...[from.sums, from.squares, from.fourthPowers].flatMap((start) => kept.map((k) => start + k)),
    ...Array.from({ length: to.length - to.histogram }, (_, entry) => from.histogram + entry),
  ];
  for (let record = 0; record < total.bins.length / to.length; record++) {
    for (let i = 0; i < to.length; i++) {
      total.bins[record * to.length + i] += part.bins[record * from.length + sources[i]];
    }
  }
  total.held = total.held.concat(part.held.filter((prefix) => prefix.chunks > 0));
  total.cpuSeconds += part.cpuSeconds;
}

/**
 * The one number by which χ² compares a tally with others. Values at different α come from the
 * same paths and move together, so to count each would count one deviation many times.
 */
export function comparedReading(part: Tally, sharedAlphas: readonly number[]): Reading {
  const weights = part.problem.alphas.map((alpha) => Number(sharedAlphas.includes(alpha)));
  const sums =
    part.problem.estimator === 'count'
      ? transform(part, 'all', COMPARED_ALPHA, 'real')
      : binSums(part, 'all', recordLayout(part.problem).sums, weights);
  return { ...readingOf(sums, samplesByBin(part)), estimator: part.problem.estimator };
}
