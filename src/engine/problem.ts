import { particleCount, type Partition } from '../combinatorics/partitions';
import type { Integrand } from '../combinatorics/terms';
import { isWhole } from '../values/angles';
import { InputError } from '../values/errors';

export const MAX_PARTICLES = 8;
/** One more than the most insertions that a kernel has room for. */
export const MAX_SLICES = 10;
export const MAX_SAMPLED_ALPHAS = 256;
const MAX_AREA = 1e6;

export type Estimator = 'smooth' | 'count';
export type Placement = 'tree' | 'box';

/** Each list has an entry for each cycle. */
export interface CycleMixture {
  /** Cycles of one length and species must be alike in the next two. */
  species: readonly number[];
  /** A half turn gives the phase e^(−iπcα). The diagonal is for the pairs inside a cycle. */
  coupling: readonly (readonly number[])[];
  masses: readonly number[];
}

/** One path integral, and the way to sample it. Plain data, so that it can be stored and sent. */
export interface Problem {
  partition: Partition;
  /** Left out for the gas of one species, where every coupling and every mass is 1. */
  mixture?: CycleMixture;
  integrand: Integrand;
  /** `bisection` is the `smooth` of format 1. Its samples are kept, but no engine adds to them. */
  estimator: Estimator | 'bisection';
  placement: Placement;
  /** The side of the box squared, in λ². Null under `tree`. */
  area: number | null;
  /** Distinct and ascending, in (0, ½]. Symmetry gives the rest of [0, 1]. May be empty. */
  alphas: readonly number[];
}

export type PathIntegral = Pick<Problem, 'partition' | 'mixture'>;

export function cycleMixtureOf({ partition, mixture }: PathIntegral): CycleMixture {
  if (mixture) return mixture;
  const ones = partition.map(() => 1);
  return { species: partition.map(() => 0), coupling: ones.map(() => ones), masses: ones };
}

/** Q mod 2, the same in every sample. The integral gains (−1)^parity under α → 1 − α. */
export function windingParity({ partition, mixture, integrand }: Problem): number {
  const inside = (length: number, c: number): number =>
    (length - 1) * (mixture?.coupling[c][c] ?? 1);
  return integrand === 'line'
    ? 0
    : partition.reduce((sum, length, c) => sum + inside(length, c), 0) & 1;
}

/** Whether the couplings that have a phase at this α join all the cycles. If not, G is 0. */
export function isLinked(integral: PathIntegral, alpha: number): boolean {
  const { coupling } = cycleMixtureOf(integral);
  const reached = new Set([0]);
  for (const cycle of reached) {
    coupling[cycle].forEach((c, other) => {
      if (!isWhole(c, alpha)) reached.add(other);
    });
  }
  return reached.size === coupling.length;
}

/** Refuses what the engines cannot do. */
export function checkProblem({ partition, integrand, estimator, area, alphas }: Problem): void {
  const particles = particleCount(partition);
  if (particles < 2 || particles > MAX_PARTICLES) {
    throw new InputError(
      `a sampled partition has 2 to ${MAX_PARTICLES} particles, not ${particles}`,
    );
  }
  if (integrand === 'line' && partition.length !== 2) {
    throw new InputError(`a line joins exactly 2 cycles, not ${partition.length}`);
  }
  if (integrand === 'diagrams' && particles > 6) {
    throw new InputError(`diagrams are sampled for up to 6 particles, not ${particles}`);
  }
  if (integrand === 'diagrams' && estimator !== 'count' && partition.length > 5) {
    throw new InputError('smooth samples the diagrams of up to 5 cycles: use the count estimator');
  }
  if (area !== null && !(area > 0 && area <= MAX_AREA)) {
    throw new InputError(`area must be above 0 and at most ${MAX_AREA}, not ${area}`);
  }
  if (alphas.length > MAX_SAMPLED_ALPHAS) {
    throw new InputError(
      `a run samples up to ${MAX_SAMPLED_ALPHAS} values of alpha, not ${alphas.length}; alpha and 1 - alpha count as one`,
    );
  }
}

/**
 * An allowance for the cut-offs, the table and the rounding in one sampled value. `size` is the rms
 * of its samples. docs/trust.md has the measurements.
 */
export function systematicError(problem: Problem, alpha: number, size: number): number {
  const { partition, estimator } = problem;
  const cycles = partition.length;
  // With an odd Q the samples vanish towards α = ½, but not the factors that are rounded.
  const leastSize = windingParity(problem) === 1 && alpha > 0.45 ? 0.08 + 2 ** cycles / 128 : 0;
  return estimator === 'smooth'
    ? 1e-13 + 1e-16 * 4 ** cycles + 1e-7 * Math.max(size, leastSize)
    : 1e-9 + 1e-7 * 2 ** (cycles - 1) * Math.sin(Math.PI * alpha);
}
