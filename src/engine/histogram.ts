// The histogram n(Q) of `count`, whose Fourier transform gives an integral at any α.
import type { Problem } from './problem';
import { windingParity } from './symmetry';

/** `count` keeps Q modulo 2 × FOLD, which is exact at every α = k / FOLD. */
export const FOLD = 1680;

/** The Q nearest 0 that an entry of the histogram stands for. */
export function windingOf(problem: Problem, entry: number): number {
  return 2 * (entry < FOLD / 2 ? entry : entry - FOLD) + windingParity(problem);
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
