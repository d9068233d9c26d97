import type { EngineName } from '../engine/engine';
import type { PlaneProblem, Problem, SectorProblem, TrapProblem } from '../engine/problem';
import type { PlaneSettings, SectorSettings, Settings, TrapSettings } from './settings';

/** The planner's pilot has the last stream of each seed to itself. */
export const PILOT_STREAM = 2 ** 32 - 1;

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
export interface Tally<OwnProblem extends Problem = Problem> {
  problem: OwnProblem;
  /** At most one entry for each seed and stream. */
  held: readonly Readonly<Prefix>[];
  /** Laid out as engine/bins.ts says. */
  bins: Float64Array;
  cpuSeconds: number;
  /** Set for streams that no run will extend. They are kept apart from those that a later merge may replace. */
  apart?: true;
}

/** A build that added chunks. */
export interface Producer {
  version: string;
  engine: EngineName;
  target: string;
}

interface ProblemByPlace {
  plane: PlaneProblem;
  trap: TrapProblem;
  sectors: SectorProblem;
}

export type ProblemOf<OwnSettings extends Settings> =
  ProblemByPlace[OwnSettings['system']['place']];

export type PlaneTally = Tally<PlaneProblem>;
export type TrapTally = Tally<TrapProblem>;
export type SectorTally = Tally<SectorProblem>;

/** The state of a run: what a run file holds, and all that the analysis needs. */
export interface RunData<OwnSettings extends Settings = Settings> {
  settings: OwnSettings;
  producers: Producer[];
  /** A file may hold several of one problem. The analysis reads them `summed`. */
  tallies: Tally<ProblemOf<OwnSettings>>[];
  /** What was found wrong when the file was read. They are not stored. */
  warnings?: string[];
}

export type PlaneRun = RunData<PlaneSettings>;
export type TrapRun = RunData<TrapSettings>;
export type SectorRun = RunData<SectorSettings>;
