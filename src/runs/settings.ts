// What a run computes. How long it runs, and on what, is no part of this.
import type { Partition } from '../combinatorics/partitions';
import type { Integrand } from '../combinatorics/terms';
import type { Estimator, Placement } from '../engine/problem';
import type { NonAbelian } from '../engine/statistics';
import type { Angles } from '../values/angles';
import type { Matrix } from '../values/species';

export const MAX_FLAVOURS = 1000;

/** One species of abelian anyons. */
export interface SingleSpecies {
  kind: 'single';
}

export interface Mixture {
  kind: 'mixture';
  coupling: Matrix;
  masses: readonly number[];
}

/** How a closed set of paths is weighed. */
export type Statistics = SingleSpecies | Mixture | NonAbelian;

/** A gas that fills the plane. */
export interface PlaneSystem {
  place: 'plane';
  statistics: Statistics;
}

/** So many anyons in a harmonic trap. */
export interface TrapSystem {
  place: 'trap';
  particles: number;
  statistics: Statistics;
}

/** The same trap, with its trace sorted into sectors of angular momentum. */
export interface SectorSystem extends Omit<TrapSystem, 'place'> {
  place: 'sectors';
}

/** What every run has. */
export interface Sampling {
  estimator: Estimator;
  /** The α to report, in the user's order. For abelian anyons they lie in [0, 1]. */
  alpha: number[];
  seed: number;
  stream: number;
  /** Where a file holds several streams, the one that it goes on with. No other file draws it. */
  ownStream?: number;
}

export function samplingFrom(
  given: Partial<Sampling> & { seed: number },
  usual: Pick<Sampling, 'estimator' | 'alpha'>,
): Sampling {
  const { estimator = usual.estimator, alpha = usual.alpha, seed, stream = 0, ownStream } = given;
  return { estimator, alpha, seed, stream, ...(ownStream !== undefined && { ownStream }) };
}

/** The cluster expansion of a system that fills the plane. */
export interface PlaneSettings extends Sampling {
  system: PlaneSystem;
  /** Exactly one of `order` and `partition` is null. */
  order: number | null;
  partition: Partition | null;
  /** In a mixture, the species of each cycle of `partition`. */
  species?: readonly number[];
  integrand: Integrand;
  placement: Placement;
  /** Null under `tree`, and under `box` where each partition has its default area. */
  area: number | null;
  /** The number of internal states to report. */
  flavours: number;
}

export interface TrapSettings extends Sampling {
  system: TrapSystem;
  /** In ħω/k and in the user's order. One that is repeated is sampled once. */
  temperature: number[];
  profiles: boolean;
  flavours: number;
}

export interface SectorSettings extends Sampling {
  system: SectorSystem;
  /** The temperatures that the run has chosen, warmest first. */
  ladder: number[];
  flavours: number;
}

/** Add a new place here, and the compiler lists each table that lacks it. */
export interface SettingsByPlace {
  plane: PlaneSettings;
  trap: TrapSettings;
  sectors: SectorSettings;
}

export type Place = keyof SettingsByPlace;
export type Settings = SettingsByPlace[Place];

/** A place and a statistics. Two runs can share samples only if their systems are equal as data. */
export type System = Settings['system'];

/** The settings as options, run files and results have them: side by side, and with no tags. */
export type FlatSettings = Partial<
  Omit<PlaneSettings, 'system'> &
    Omit<TrapSettings, 'system'> &
    Omit<SectorSettings, 'system'> &
    Omit<Mixture, 'kind'> &
    Omit<NonAbelian, 'kind'> &
    Pick<TrapSystem, 'particles'> & {
      /** What an option gives in place of `alpha`, until the statistics is known. */
      angles: Angles;
    }
>;

const NOT_FLAT = ['place', 'statistics', 'kind'];

export function flattened({ system, ...others }: Settings): FlatSettings {
  const fields = Object.entries({ ...others, ...system, ...system.statistics });
  return Object.fromEntries(
    fields.filter(([name, value]) => value !== undefined && !NOT_FLAT.includes(name)),
  );
}
