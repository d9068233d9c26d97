import { particleCount } from '../combinatorics/partitions';
import type { Integrand } from '../combinatorics/terms';
import type { PathIntegral } from '../systems/statistics/cycles';
import { integralLabel, statisticsOf } from '../systems/statistics/table';
import { InputError } from '../values/errors';
import { exactText } from '../values/number';
import type { SectorIntegral } from './sectors/record';
import type { TrapIntegral } from './trap/record';

export const MAX_PARTICLES = 8;
/** One more than the most insertions that a kernel has room for. */
export const MAX_SLICES = 10;
export const MAX_SAMPLED_ALPHAS = 256;
const MAX_AREA = 1e6;

export type Estimator = 'smooth' | 'count';
export type Placement = 'tree' | 'box';

interface SampledIntegral extends PathIntegral {
  /** `bisection` is the `smooth` of format 1. Its samples are kept, but no engine adds to them. */
  estimator: Estimator | 'bisection';
  /** The values of `SampledAlphas`. May be empty. */
  alphas: readonly number[];
}

export interface PlaneProblem extends SampledIntegral {
  method: 'cluster-expansion';
  integrand: Integrand;
  placement: Placement;
  /** The side of the box squared, in λ². Null under `tree`. */
  area: number | null;
}

export interface TrapProblem extends SampledIntegral, TrapIntegral {
  method: 'thermal-paths';
}

export interface SectorProblem extends SampledIntegral, SectorIntegral {
  method: 'twisted-paths';
}

/** A problem of either method for a trap. */
export type TrappedProblem = TrapProblem | SectorProblem;

/** One path integral, and the way to sample it. Plain data, so that it can be stored and sent. */
export type Problem = PlaneProblem | TrappedProblem;

/** The label is unique within a run: "211", or in a trap "211@0.5". */
export function problemLabel(problem: Problem): string {
  const at = problem.method === 'cluster-expansion' ? '' : `@${exactText(problem.temperature)}`;
  return integralLabel(problem) + at;
}

/**
 * In a trap, samples with different swaps are different variants of one integral. Their means differ,
 * and agree only in the sum over the partitions. In the plane there is one variant.
 */
export function variantOf(problem: Problem): string {
  if (problem.method === 'cluster-expansion') return '';
  const twists = problem.method === 'twisted-paths' ? problem.twists : '';
  return [problem.swaps, twists, problem.sealed].join(' ');
}

function checkPlaneProblem({ partition, integrand, estimator, area }: PlaneProblem): void {
  const particles = particleCount(partition);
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
}

/** Refuses what the engines cannot do. */
export function checkProblem(problem: Problem): void {
  const { partition, alphas } = problem;
  const particles = particleCount(partition);
  if (particles < 2 || particles > MAX_PARTICLES) {
    throw new InputError(
      `a sampled partition has 2 to ${MAX_PARTICLES} particles, not ${particles}`,
    );
  }
  if (problem.method === 'cluster-expansion') checkPlaneProblem(problem);
  if (alphas.length > MAX_SAMPLED_ALPHAS) {
    const { image } = statisticsOf(problem).symmetry;
    throw new InputError(
      `a run samples up to ${MAX_SAMPLED_ALPHAS} values of alpha, not ${alphas.length}; alpha and ${image} count as one`,
    );
  }
}
