import type { Multiplet } from '../../combinatorics/multiplets';
import type { Partition } from '../../combinatorics/partitions';
import type { Numbers } from '../../combinatorics/species';
import type { PairStatistics } from '../../theory/sectors/landau';
import type { Spectrum } from '../../theory/trap/exact';
import type { Angles } from '../../values/angles';
import type { Options } from '../../values/options';
import type { Matrix } from '../../values/species';
import type { Statistics, StatisticsFields } from '../system';
import type { CycleMixture, CycleStatistics, PathIntegral } from './cycles';
import type { AlphaSymmetry } from './symmetry';

export interface Species {
  coupling: Matrix;
  masses: readonly number[];
}

export type Formula = (alpha: number) => number;

/** The physics of one kind of statistics, in any confinement. */
export interface StatisticsKind<Kind extends Statistics> {
  /** As in "fit cannot serve a mixture". */
  noun: string;
  /** These options give the fields of the statistics, and any of them names this kind. */
  options: Options<StatisticsFields>;
  from(given: StatisticsFields): Kind;
  /** As in "a.json, which has …". */
  describe(statistics: Kind): string;
  /** What follows "4 particles" in a message. */
  qualifierOf(statistics: Kind): string;

  // The weight of a closed set of paths.
  /** The states of one particle, before any flavours. */
  dimensionOf(statistics: Kind): number;
  speciesOf(statistics: Kind): Species;
  cycleStatisticsOf(statistics: Kind, cycles: CycleMixture): CycleStatistics;
  cycleMixtureOf(integral: PathIntegral<Kind & CycleStatistics>): CycleMixture;
  /** Such as "211", or in a mixture "2a1a1b". */
  labelOf(integral: PathIntegral<Kind & CycleStatistics>): string;
  /** Refuses a partition whose cycles do not name the species of this statistics. */
  checkCycles(statistics: Kind, partition: Partition, species?: readonly number[]): void;

  // The symmetries of α.
  symmetry: AlphaSymmetry;
  defaultAlphas(species: Species): number[];
  /** How the options alpha and theta are read. The levels have an angular momentum, which shows the sign of α. */
  angles: Record<'thermal' | 'levels', keyof Angles>;
  /** The α of the abelian anyons that exclude each other about as much. */
  abelianAlphaOf(statistics: Kind, alpha: number): number;
  /** For each kind of pair, the α of the two abelian anyons that it acts like. */
  pairAlphasOf(statistics: Kind, cycles: CycleMixture, alpha: number): number[];

  // The exact values.
  /** Whether symmetry alone gives the integral at this α. One that `isOdd` changes its sign under `symmetry`. */
  isFixedAt(cycles: CycleMixture, alpha: number, isOdd: boolean): boolean;
  /** The formula of a G_P whose couplings had the common factor `multiple`, if it has one. */
  formulaOf(
    integral: PathIntegral<Kind & CycleStatistics>,
    cycles: CycleMixture,
    multiple: number,
  ): Formula | undefined;
  /** The virial coefficient of these particle numbers, if they are an ideal gas at this α. */
  idealVirialOf(
    species: Species,
    numbers: Numbers,
    alpha: number,
    flavours: number,
  ): number | undefined;
  /** Of two anyons in a trap. */
  pairSpectrumOf(statistics: Kind, alpha: number, temperature: number, flavours: number): Spectrum;

  // The sectors of a trap.
  /** Each multiplet, and how far its angular momenta lie from whole numbers at α = 0. */
  multipletsOf(statistics: Kind, particles: number, flavours: number): [Multiplet, number][];
  pairStatisticsOf(statistics: Kind, alpha: number): PairStatistics;
  /** Whether this sector of three or more anyons is proved to have a level at N + |L|. */
  hasLandauLevel(statistics: Kind, multiplet: Multiplet, pair: PairStatistics, L: number): boolean;
}
