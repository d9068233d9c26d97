import type { Problem, SectorProblem } from './problem';
import { TWIST_ROWS } from './sectors/record';
import { rowCount } from './trap/record';
import { weighingOf } from './weighing/table';

/** Chunk c is added to bin c mod BIN_COUNT. Bins are independent; the samples in one are not. */
export const BIN_COUNT = 64;
export const CHUNK_SAMPLES = 512;

export function sectorRowCount(problem: SectorProblem): number {
  return weighingOf(problem).sideCountOf(problem) * problem.twists * TWIST_ROWS;
}

/** A record has `rows` with an entry for each sampled α, and then a `tail` that does not depend on them. */
export function recordShape(problem: Problem): { rows: number; tail: number } {
  switch (problem.method) {
    case 'cluster-expansion':
      return { rows: 3, tail: weighingOf(problem).histogramLengthOf(problem) };
    case 'thermal-paths':
      return { rows: 2 * rowCount(problem), tail: 2 * rowCount(problem) };
    case 'twisted-paths':
      return { rows: sectorRowCount(problem), tail: sectorRowCount(problem) };
  }
}

export function recordLength(problem: Problem): number {
  const { rows, tail } = recordShape(problem);
  return rows * problem.alphas.length + tail;
}

/**
 * Where the sums of one observable lie in its record, in the plane. The bins are one array of records, in the
 * order [bin][observable]. With x a sample's real value at `problem.alphas[k]`, entry k of the
 * first three parts holds Σx, Σx² and Σx⁴.
 */
export interface RecordLayout {
  sums: number;
  squares: number;
  fourthPowers: number;
  /** `count` only. Entry j is n(Q) for Q ≡ 2j + parity (mod 2 × FOLD). For braids see braids/record.ts. */
  histogram: number;
  length: number;
}

export function recordLayout(problem: Problem): RecordLayout {
  const alphas = problem.alphas.length;
  return {
    sums: 0,
    squares: alphas,
    fourthPowers: 2 * alphas,
    histogram: 3 * alphas,
    length: recordLength(problem),
  };
}

/** Adds a sample's value to Σx, Σx² and Σx⁴, which lie `alphas` apart from `at` on. */
export function addMoments(sums: Float64Array, at: number, alphas: number, x: number): void {
  const square = x * x;
  sums[at] += x;
  sums[at + alphas] += square;
  sums[at + 2 * alphas] += square * square;
}
