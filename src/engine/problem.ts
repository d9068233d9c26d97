import { particleCount, type Partition } from '../combinatorics/partitions';
import type { Integrand } from '../combinatorics/terms';
import { InputError } from '../values/errors';
import type { KernelSystem } from './systems';

export const MAX_PARTICLES = 8;
/** One more than the most insertions that a kernel has room for. */
export const MAX_SLICES = 10;
export const MAX_SAMPLED_ALPHAS = 256;
const MAX_AREA = 1e6;

export type Estimator = 'smooth' | 'count';
export type Placement = 'tree' | 'box';

/** One path integral, and the way to sample it. Plain data, so that it can be stored and sent. */
export interface Problem {
  partition: Partition;
  system: KernelSystem;
  integrand: Integrand;
  /** `bisection` is the `smooth` of format 1. Its samples are kept, but no engine adds to them. */
  estimator: Estimator | 'bisection';
  placement: Placement;
  /** The side of the box squared, in λ². Null under `tree`. */
  area: number | null;
  /** Distinct and ascending, in (0, ½]. Symmetry gives the rest of [0, 1]. May be empty. */
  alphas: readonly number[];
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
