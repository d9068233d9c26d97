import type { Partition } from '../combinatorics/partitions';
import type { Integrand } from '../combinatorics/terms';
import type { EngineName } from '../engine/engine';
import type { Estimator, Placement, Problem } from '../engine/problem';
import type { Matrix } from '../values/species';

/** What a run computes. How long it runs, and on what, is no part of this. */
export interface Settings {
  /** Exactly one of `order` and `partition` is null. */
  order: number | null;
  partition: Partition | null;
  /** Both or neither. Without them the gas is of one species, and no result names it. */
  coupling?: Matrix;
  masses?: readonly number[];
  /** In a mixture, the species of each cycle of `partition`. */
  species?: readonly number[];
  integrand: Integrand;
  estimator: Estimator;
  placement: Placement;
  /** Null under `tree`, and under `box` where each partition has its default area. */
  area: number | null;
  /** The α to report, in [0, 1] and in the user's order. */
  alpha: number[];
  /** The number of internal states to report. */
  flavours: number;
  seed: number;
  stream: number;
  /** Where a file holds several streams, the one that it goes on with. No other file draws it. */
  ownStream?: number;
}

export const MAX_FLAVOURS = 1000;

/** The planner's pilot has the last stream of each seed to itself. */
export const PILOT_STREAM = 2 ** 32 - 1;

/** How many chunks to hold: the same for every partition, or by label. */
export type Chunks = number | Map<string, number>;

/** Chunks 0 … chunks − 1 of one random stream. */
export interface Prefix {
  seed: number;
  stream: number;
  chunks: number;
}

/** Samples of one path integral. */
export interface Tally {
  problem: Problem;
  /** At most one entry for each seed and stream. */
  held: Prefix[];
  /** Laid out as engine/bins.ts says. */
  bins: Float64Array;
  cpuSeconds: number;
  /** Set where no plain run file holds these samples, so that no merge may add them to others. */
  apart?: true;
}

/** A build that added chunks. */
export interface Producer {
  version: string;
  engine: EngineName;
  target: string;
}

/** The state of a run: what a run file holds, and all that the analysis needs. */
export interface RunData {
  settings: Settings;
  producers: Producer[];
  /** A file may hold several of one problem. The analysis reads them `summed`. */
  tallies: Tally[];
}
