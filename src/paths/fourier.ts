// The Fourier transform of `count`'s histogram n(Q).
import { BIN_COUNT, FOLD, recordLayout } from '../engine/bins';
import { entryCount } from '../engine/braids/record';
import type { Problem } from '../engine/problem';
import { windingParity } from '../engine/symmetry';
import type { Tally } from './data';

/** The Q nearest 0 that an entry of the histogram stands for. */
export function windingOf(problem: Problem, entry: number): number {
  return 2 * (entry < FOLD / 2 ? entry : entry - FOLD) + windingParity(problem);
}

/** For each bin, the sum over the observables of Σ_i weights[i] × record[from + i]. */
export function binSums(
  { problem, bins }: Tally,
  observable: number | 'all',
  from: number,
  weights: ArrayLike<number> = [1],
): number[] {
  const record = recordLayout(problem).length;
  const observables = bins.length / BIN_COUNT / record;
  const first = observable === 'all' ? 0 : observable;
  const end = observable === 'all' ? observables : observable + 1;
  const sums: number[] = [];
  for (let bin = 0; bin < BIN_COUNT; bin++) {
    let total = 0;
    for (let index = first; index < end; index++) {
      const start = (bin * observables + index) * record + from;
      let sum = 0;
      for (let i = 0; i < weights.length; i++) sum += weights[i] * bins[start + i];
      total += sum;
    }
    sums.push(total);
  }
  return sums;
}

/** The weights of the real and the imaginary part of each entry. */
function braidWavesOf(problem: Problem, alpha: number): Float64Array {
  const waves = new Float64Array(2 * entryCount(FOLD));
  for (let entry = 0, Q = windingParity(problem); entry < waves.length; entry += 2, Q += 2) {
    waves[entry] = Math.cos(Math.PI * alpha * Q);
    waves[entry + 1] = Math.sin(Math.PI * alpha * Q);
  }
  return waves;
}

/** For each bin, one part of Σ n(Q) e^(−iπαQ). The histogram of braids keeps only the real one. */
export function transform(
  tally: Tally,
  observable: number | 'all',
  alpha: number,
  part: 'real' | 'imaginary',
): number[] {
  const { problem } = tally;
  const { histogram } = recordLayout(problem);
  if (problem.statistics.kind === 'model')
    return binSums(tally, observable, histogram, braidWavesOf(problem, alpha));
  const waves = new Float64Array(FOLD).map((_, entry) => {
    const angle = Math.PI * alpha * windingOf(problem, entry);
    return part === 'real' ? Math.cos(angle) : -Math.sin(angle);
  });
  return binSums(tally, observable, histogram, waves);
}

export function isExactInHistogram(alpha: number): boolean {
  return Math.abs(Math.sin(Math.PI * (alpha % 1) * FOLD)) < 1e-9;
}

/**
 * A bound on what folding Q changes at an α that lies this `distance` from a kink. It grows with the 1/Q² tail, whose weight is
 * the integral's slope at the boson point: below N² for any partition.
 */
export function foldingError(alpha: number, particles: number, distance = alpha): number {
  return isExactInHistogram(alpha)
    ? 0
    : (particles ** 2 / 10) * Math.min(1 / (FOLD ** 2 * distance), 2 / FOLD);
}
