import type { Partition } from '../../combinatorics/partitions';
import type { Numbers } from '../../combinatorics/species';
import type { Estimator } from '../../engine/problem';
import type { CycleMixture, CycleStatistics, PathIntegral } from '../../engine/statistics';
import type { Statistics, StatisticsFields } from '../../systems/system';
import type { Angles } from '../../values/angles';
import type { Options } from '../../values/options';
import type { Matrix } from '../../values/species';

export interface Species {
  coupling: Matrix;
  masses: readonly number[];
}

/** What the runs need to know of one kind of statistics, in any place. */
export interface StatisticsKind<Kind extends Statistics> {
  /** As in "fit cannot serve a mixture". */
  noun: string;
  /** These options give the fields of the statistics, and any of them names this kind. */
  options: Options<StatisticsFields>;
  from(given: StatisticsFields): Kind;
  /** As in "a.json, which has …". */
  describe(statistics: Kind): string;

  mostParticles: number;
  usualEstimator: Estimator;

  // The weight of a closed set of paths.
  /** The states of one particle, before any flavours. */
  dimensionOf(statistics: Kind): number;
  speciesOf(statistics: Kind): Species;
  /** What a kernel reads for these cycles. */
  cycleStatisticsOf(statistics: Kind, cycles: CycleMixture): CycleStatistics;
  /** Refuses a partition whose cycles do not name the species of this statistics. */
  checkCycles(statistics: Kind, partition: Partition, species?: readonly number[]): void;

  // The symmetries of α.
  defaultAlphas(species: Species): number[];
  /** How the options alpha and theta are read. The levels have an angular momentum, which shows the sign of α. */
  angles: Record<'thermal' | 'levels', keyof Angles>;
  /** The α of the abelian anyons that exclude each other about as much. */
  abelianAlphaOf(statistics: Kind, alpha: number): number;

  // The exact values.
  /** The formula of a G_P whose couplings had the common factor `multiple`, if it has one. */
  formulaOf(integral: PathIntegral, multiple: number): ((alpha: number) => number) | undefined;
  /** The virial coefficient of these particle numbers, if they are an ideal gas at this α. */
  idealVirialOf(
    species: Species,
    numbers: Numbers,
    alpha: number,
    flavours: number,
  ): number | undefined;
}
