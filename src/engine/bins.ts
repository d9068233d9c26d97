import type { Problem } from './problem';

/** Chunk c is added to bin c mod BIN_COUNT. Bins are independent; the samples in one are not. */
export const BIN_COUNT = 64;
export const CHUNK_SAMPLES = 512;

/** `count` keeps Q modulo 2 × FOLD, which is exact at every α = k / FOLD. */
export const FOLD = 1680;

/**
 * Where the sums of one observable lie in its record. The bins are one array of records, in the
 * order [bin][observable]. With x a sample's real value at `problem.alphas[k]`, entry k of the
 * first three parts holds Σx, Σx² and Σx⁴.
 */
export interface RecordLayout {
  sums: number;
  squares: number;
  fourthPowers: number;
  /** `count` only. Entry j is n(Q) for Q ≡ 2j + parity (mod 2 × FOLD). */
  histogram: number;
  length: number;
}

export function recordLayout({ alphas, estimator }: Problem): RecordLayout {
  const histogram = 3 * alphas.length;
  return {
    sums: 0,
    squares: alphas.length,
    fourthPowers: 2 * alphas.length,
    histogram,
    length: histogram + (estimator === 'count' ? FOLD : 0),
  };
}

/** Adds a sample's value to Σx, Σx² and Σx⁴, which lie `alphas` apart from `at` on. */
export function addMoments(sums: Float64Array, at: number, alphas: number, x: number): void {
  const square = x * x;
  sums[at] += x;
  sums[at + alphas] += square;
  sums[at + 2 * alphas] += square * square;
}
