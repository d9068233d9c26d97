import type { Measured } from '../../analysis/measured';
import type { Multiplet } from '../../combinatorics/multiplets';
import type { Partition } from '../../combinatorics/partitions';
import type { Estimator, SectorProblem } from '../../engine/problem';
import type { PlaneTally } from '../../paths/tally';
import type { Statistics } from '../../systems/system';
import type { ModelName } from '../../theory/models';
import type { Trapped } from '../trap/anyons';
import type { Sums } from '../trap/sums';
import type { AnyLevelsResult, LevelsResult } from '../twisted/types';

/** Z is resolved once it is so many times its error. Below that, the error of a ratio is not honest. */
export const LEAST_RESOLUTION = 10;

/** How a run of levels spreads its time over the depths. Each is a fit to the widths of the lowest intervals. */
export interface Spread {
  /** The best depth for a second of CPU time, beyond that of the ladder, and its growth with ln(time). */
  offset: number;
  growth: number;
  /** The time falls off over this much depth to each side of the best one. */
  width: number;
  /** The warmer temperatures pin down the higher levels, so each keeps at least this weight. */
  leastWarmWeight: number;
}

/** What the methods, and the equation of state, do differently for each statistics. */
export interface Treatment<Kind extends Statistics> {
  // The cluster expansion.
  /** The mean of a tally from the `sums` of its bins, and the error that any control variate brings with it. */
  meanOf(tally: PlaneTally, sums: readonly number[]): Measured & { knownError: number };
  /** Whether `meanOf` takes its control variate from the record. */
  usesRecord(tally: PlaneTally): boolean;
  /** A result warns where the bound on the folding of Q is so many times the noise. */
  warnedFolding: number;

  // Thermal paths. A state's depth is about ln Z(0) − ln Z(α).
  /** The usual temperature, over that of abelian anyons. */
  usualWarmth: number;
  /** Whether the series of `smooth` is known to end soon enough. */
  isWithinSeries(trapped: Trapped, temperature: number, alpha: number): boolean;
  /** Whether Z is at least LEAST_RESOLUTION times its systematic error. */
  exceedsSystematics(trapped: Trapped, temperature: number, alpha: number): boolean;
  /** The depth that about a CPU hour resolves. */
  depthOfAnHour(alpha: number): number;

  // Twisted paths.
  usualLevelAlphas(particles: number): number[];
  spreadOf(estimator: Estimator): Spread;
  /** Where the record holds a multiplet at this α: in which set of rows, and with which sign of L. */
  sideOf(
    problem: SectorProblem,
    multiplet: Multiplet,
    alpha: number,
  ): { side: number; sign: number };
  /** The weight of a partition's sums in the trace of a multiplet. */
  characterOf(multiplet: Multiplet, partition: Partition): number;
  /** The size of a partition's sums that the allowance is a part of, from their sampled and their free size. */
  traceSizesOf(sampled: number[], free: number[]): number[];
  /** Adds up the partitions. `controlled` adds some of them with one multiple of the control variate. */
  traceOf<Part>(parts: Part[], controlled: (parts: Part[]) => Sums): Sums;
  /** The result, with the sectors named as users know them. */
  namedLevels(result: LevelsResult): AnyLevelsResult;

  // The equation of state.
  /** Its α if none are given, from those of the run. */
  usualEosAlphas(ofRun: number[]): number[] | undefined;
  /** How many fractions it needs, if any. */
  fractionCountOf(statistics: Kind): number | undefined;
  /** A sum's truncation is checked against the shipped run of this name, if there is one, and against the record at the `standInAlphas`. */
  referenceOf(statistics: Kind): ModelName | 'record' | undefined;
  standInAlphas: readonly number[];
  /** A₂ − A₂(bosons), where a closed form keeps the digits that the subtraction loses. */
  secondExcessOf(alpha: number, flavours: number): number | undefined;
  /** The α of the average field that it is compared with, if any. */
  averageFieldAlphaOf(alpha: number): number | undefined;
}
