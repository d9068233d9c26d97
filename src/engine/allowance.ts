import { pairCount } from '../combinatorics/partitions';
import type { Problem } from './problem';
import { windingParity } from './symmetry';

/** What the limit of a conflict may leave in the mean trace of one cycle, or of all the strands of a trap. */
export const BRAID_ALLOWANCE = 2e-7;

/**
 * An allowance for the cut-offs, the table and the rounding in one sampled value. `size` is the rms
 * of its samples. docs/results/trust.md has the measurements.
 */
export function systematicError(problem: Problem, alpha: number, size: number): number {
  const { partition, estimator } = problem;
  const cycles = partition.length;
  if (problem.statistics.kind === 'model') return BRAID_ALLOWANCE * 2 ** (cycles - 1);
  // With an odd Q the samples vanish towards α = ½, but not the factors that are rounded.
  const leastSize = windingParity(problem) === 1 && alpha > 0.45 ? 0.08 + 2 ** cycles / 128 : 0;
  return estimator === 'smooth'
    ? 1e-13 + 1e-16 * 4 ** cycles + 1e-7 * Math.max(size, leastSize)
    : 1e-9 + 1e-7 * 2 ** (cycles - 1) * Math.sin(Math.PI * alpha);
}

/**
 * The same in the trap, for a partition's mean phase, as a part of the rms of its samples. Near
 * fermions the control takes most of the rounding with it.
 */
export function trapAllowance(alpha: number): number {
  return 1e-7 * Math.min(1, Math.max(1e-3, 4 * (1 - alpha)));
}

/**
 * The same for the trace of a sector, as a part of its size before the twists and the partitions cancel.
 * Most of it is the table's error, which each pair adds.
 */
export function sectorAllowance(particles: number): number {
  return 1e-7 * pairCount(particles);
}
