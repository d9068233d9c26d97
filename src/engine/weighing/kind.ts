import type { PathIntegral } from '../../systems/statistics/cycles';
import type { Statistics } from '../../systems/system';
import type { Braiding } from '../braids/braiding';
import type { BraidTerms } from '../braids/terms';
import type { RouletteTuning, SkeletonTuning } from '../braids/tuning';
import type { Estimator, PlaneProblem, Problem, SectorProblem, TrapProblem } from '../problem';
import type { RegisterProgram } from '../registers';

export type ComplexPart = 'real' | 'imaginary';

/** What picks the kernel of `count`, with all that it reads besides the paths. */
export type PhaseCounting = { estimator: 'count' };
export type BraidCounting = Braiding & { estimator: 'braid' };

/** How the kernels weigh the closed paths of one statistics. docs/results/trust.md has the measurements behind the allowances. */
export interface Weighing<Kind extends Statistics> {
  mostParticles: number;
  usualEstimator: Estimator;

  // The part of a job of `count` that weighs the paths.
  planeCountingOf(
    problem: PlaneProblem & PathIntegral<Kind>,
  ): (PhaseCounting & RegisterProgram) | (BraidCounting & BraidTerms & RouletteTuning);
  trapCountingOf(problem: TrapProblem & PathIntegral<Kind>): PhaseCounting | BraidCounting;
  sectorCountingOf(
    problem: SectorProblem & PathIntegral<Kind>,
  ): PhaseCounting | (BraidCounting & SkeletonTuning);
  /** Twisted paths are drawn at so many times their temperature. */
  drawnWarmth: number;

  // The tuning in the plane.
  /** As in `PlaneTuning`. */
  stepsOf(problem: PlaneProblem): { stepRoots: number; stepWidthSquared: number };
  /** The blocks of the first term of `smooth`, for three particles with an exchange. */
  exchangeBlocks: number;

  // The records.
  /** The entries that follow the three rows of a record in the plane. */
  histogramLengthOf(problem: PlaneProblem): number;
  /** The parts of Σ n(Q) e^(−iπαQ) that the histogram keeps, and the weights of its entries that give one. */
  histogramParts: readonly ComplexPart[];
  wavesOf(problem: Problem, alpha: number, part: ComplexPart): Float64Array;
  /** How many sets of rows a record of twisted paths has. */
  sideCountOf(problem: SectorProblem & PathIntegral<Kind>): number;

  // The allowances for the cut-offs, the table and the rounding.
  /** In one sampled value in the plane. `size` is the rms of its samples. */
  planeAllowanceOf(problem: PlaneProblem, alpha: number, size: number): number;
  /** In a partition's mean phase in a trap, as a part of the rms of its samples. */
  trapAllowanceAt(alpha: number): number;
  /** A bound on what the histogram's folding of Q changes. */
  foldingErrorOf(problem: PlaneProblem, alpha: number): number;
}
