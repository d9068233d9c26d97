import { particleCount, type Partition } from '../combinatorics/partitions';

export const MAX_PARTICLES = 8;

export type Estimator = 'smooth' | 'count';
export type Placement = 'tree' | 'box';

/** G_P as a whole, each of its connected diagrams apart, or the line between two cycles. */
export type Integrand = 'connected' | 'diagrams' | 'line';

/** One path integral, and the way to sample it. Plain data, so that it can be stored and sent. */
export interface Problem {
  partition: Partition;
  integrand: Integrand;
  estimator: Estimator;
  placement: Placement;
  /** The side of the box squared, in λ². Null under `tree`. */
  area: number | null;
  /** Distinct and ascending, in (0, ½]. Symmetry gives the rest of [0, 1]. May be empty. */
  alphas: readonly number[];
}

/** Q mod 2, the same in every sample. The integral gains (−1)^parity under α → 1 − α. */
export function windingParity({ partition, integrand }: Problem): number {
  return integrand === 'line' ? 0 : (particleCount(partition) - partition.length) % 2;
}
