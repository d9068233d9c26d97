import type { PlaneProblem, Problem, SectorProblem, TrapProblem } from '../engine/problem';
import { STREAM_COUNT } from '../runs/options';

/** The planner's pilot has the last stream of each seed to itself. */
export const PILOT_STREAM = STREAM_COUNT;

/** How many chunks to hold: the same for every partition, or by label. */
export type Chunks = number | Map<string, number>;

/** Chunks 0 … chunks − 1 of one random stream. */
export interface Prefix {
  seed: number;
  stream: number;
  chunks: number;
  /** The bin that holds chunk 0, if that is not bin 0. */
  firstBin?: number;
}

/** Samples of one path integral. */
export interface Tally<Integral extends Problem = Problem> {
  problem: Integral;
  /** At most one entry for each seed and stream. */
  held: readonly Readonly<Prefix>[];
  /** Laid out as engine/bins.ts says. */
  bins: Float64Array;
  cpuSeconds: number;
  /** Set for streams that no run will extend. They are kept apart from those that a later merge may replace. */
  apart?: true;
}

export type PlaneTally = Tally<PlaneProblem>;
export type TrapTally = Tally<TrapProblem>;
export type SectorTally = Tally<SectorProblem>;
