// A run is a physical system and a method. The rest of the package works through these interfaces,
// and knows nothing of how a method samples or what it stores.
import type { Consistency } from '../analysis/consistency';
import type { System, SystemKind } from '../systems/system';
import type { Options } from '../values/options';
import type { Steps } from '../values/steps';
import type { Producer, Provenance } from './provenance';
import type { Machine, Pace, Work } from './work';

/** What a run computes. How long it runs, and on what, is no part of this. A method adds its own fields. */
export interface Settings {
  system: System;
  method: Method;
  /** The α to report, in the user's order. */
  alpha: number[];
  flavours: number;
  seed: number;
  stream: number;
}

/** A method adds the fields that hold its state. */
export interface Run {
  settings: Settings;
  producers: Producer[];
  /** What was found wrong when its file was read. They are not stored. */
  warnings?: string[];
}

export interface MethodResult extends Provenance<object> {
  alpha: number[];
  warnings: string[];
}

/** What a run is given beside its options. */
export interface Circumstances<Stored extends Run = Run> {
  /** The run that goes on, and what messages call its file. */
  stored?: { run: Stored; file: string };
  /** Whether the run must fit in a file. */
  isSaved?: boolean;
}

/** A run that is set up. Nothing has been sampled or saved yet. */
export interface Start<Started extends Run = Run> {
  /** The work changes it as it goes. */
  run: Started;
  /** How long it runs if neither a time nor an error is given. It may be Infinity. */
  usualSeconds: number;
  /** The options that define the whole run, and those of the part that this call works on. */
  options: { whole: Record<string, unknown>; part: Record<string, unknown> };
  begin(machine: Machine, pace: Pace): Work;
}

export interface MergeInput<Stored extends Run = Run> {
  /** What messages call it. */
  name: string;
  /** What `outlineOf` gave. The checksum of its file is not verified yet. */
  outline: Omit<Run, 'producers'>;
  read(): Promise<Stored>;
}

export interface Merged<Stored extends Run = Run> {
  run: Stored;
  consistency: Consistency;
  /** The inputs that add nothing to the others. */
  redundant: string[];
  warnings: string[];
}

export interface FileSize {
  bytes: number;
  /** The part that `outlineOf` reads. */
  outlineBytes: number;
}

/** The fields of a run file that belong to its method. They have the shape of the method's schema. */
export interface StoredFields {
  settings: object;
}

/** How a method keeps its state in run files, and merges them. */
export interface Storage<Stored extends Run> {
  /** The run as it is now. Further sampling leaves the copy as it is. */
  copyOf(run: Stored): Stored;
  fileSizeOf(run: Stored): FileSize;
  encode(run: Stored): Steps<StoredFields>;
  /** The run without its bulk, for a merge to plan with. Throws an InputError that names any fault. */
  outlineOf(system: System, fields: StoredFields): Omit<Run, 'producers'>;
  decode(system: System, fields: StoredFields): Steps<Omit<Stored, 'producers'>>;
  /** The inputs have one system, and come in an order that their content fixes. `flavours` overrides theirs. */
  merge(
    inputs: readonly MergeInput<Stored>[],
    options: { replaced?: Stored; flavours?: number },
  ): Promise<Merged<Stored>>;
  /** Refuses to write a merged run that could not go on, or that lacks some of what the file at `path` holds. */
  checkWrite(merged: Stored, path: string, replaced?: { run: Stored; isInput: boolean }): void;
}

/** How a method gives results. All but the first take a run from `snapshotOf`. */
export interface Analysis<Stored extends Run, Result> {
  /** The run in the form that the analysis reads. Further sampling leaves it as it is. */
  snapshotOf(run: Stored): Stored;
  /** Refuses what this run cannot show. It needs no samples, so a run asks before it starts. */
  checkView(run: Stored, view: View): void;
  /** Once it `isOutOfTime`, a slow analysis ends with what it has. */
  resultSteps(run: Stored, view: View, haste?: { isOutOfTime(): boolean }): Steps<Result>;
  sampleCountOf(run: Stored): number;
  /** The error that a run is judged by, once it has one. */
  largestError(run: Stored): Steps<number | undefined>;
}

export interface Method<Stored extends Run = Run, Result extends MethodResult = MethodResult>
  extends Storage<Stored>, Analysis<Stored, Result> {
  /** As a run file has it. */
  name: string;
  command: string;
  /** As in "fit cannot serve a trap". */
  noun: string;
  /** Every system that it takes. Its kernels may assume whatever these have in common. */
  systems: readonly SystemKind[];
  /** Whether its results tell α from −α. */
  keepsSignOfAlpha: boolean;
  /** Every option that says what to sample and for how long, in the order in which a result lists them. */
  options: Options;
  /** Those of its options that describe its confinement. */
  confinementOptions: readonly string[];
  /** The options that a command need not name to repeat a run with these settings. */
  defaultOptionsOf(settings: Stored['settings']): Record<string, unknown>;
  /** As in "a.json, which has …". */
  describe(settings: Stored['settings']): string;
  /** The `request` is what `options` have read. A stored run supplies what it leaves out. */
  start(request: object, circumstances: Circumstances<Stored>): Start<Stored>;
  /** The memory that each thread takes, if that is more than the engine's. */
  threadMegabytes?: number;
  /** What each task of a job array is told beside its stream, if the tasks do not all sample the same. */
  optionsOfArray?(jobs: number): Record<string, unknown>;
}

/** What to report of a run. A method refuses the fields that it does not take. */
export interface View {
  alpha?: number[];
  flavours?: number;
  covariance?: boolean;
  temperature?: number[];
  /** The last two choose what tables and plots show, and leave the result whole. */
  quantities?: readonly string[];
  against?: 'alpha' | 'temperature';
}
