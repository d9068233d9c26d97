// What a run computes. How long it runs, and on what, is no part of this.
import type { Partition } from '../combinatorics/partitions';
import type { Integrand } from '../combinatorics/terms';
import type { Estimator, Placement } from '../engine/problem';
import type { Matrix } from '../values/species';

export const MAX_FLAVOURS = 1000;

/** One species. */
export interface Gas {
  kind: 'gas';
}

export interface Mixture {
  kind: 'mixture';
  coupling: Matrix;
  masses: readonly number[];
}

/** So many anyons of one species, in a harmonic trap. */
export interface Trap {
  kind: 'trap';
  particles: number;
}

/** What every run has. */
export interface Sampling {
  estimator: Estimator;
  /** The α to report, in [0, 1] and in the user's order. */
  alpha: number[];
  seed: number;
  stream: number;
  /** Where a file holds several streams, the one that it goes on with. No other file draws it. */
  ownStream?: number;
}

/** The cluster expansion of a system that fills the plane. */
export interface PlaneSettings<OwnSystem = Gas | Mixture> extends Sampling {
  system: OwnSystem;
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
  system: Trap;
  /** In ħω/k and in the user's order. One that is repeated is sampled once. */
  temperature: number[];
  profiles: boolean;
}

/** Add a new kind here, and the compiler lists each table that lacks it. */
export interface SettingsByKind {
  gas: PlaneSettings<Gas>;
  mixture: PlaneSettings<Mixture>;
  trap: TrapSettings;
}

export type Kind = keyof SettingsByKind;
export type Settings = PlaneSettings | TrapSettings;

/** Two runs can share samples only if their systems are equal as data. */
export type System = Settings['system'];

/** As options, run files and results have them: the system's fields beside the others, and no tag. */
export type FlatSettings = Partial<
  Omit<PlaneSettings, 'system'> &
    Omit<TrapSettings, 'system'> &
    Omit<Mixture, 'kind'> &
    Omit<Trap, 'kind'>
>;

export function flattened({ system, ...others }: Settings): FlatSettings {
  const fields = Object.entries({ ...others, ...system, kind: undefined });
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}
