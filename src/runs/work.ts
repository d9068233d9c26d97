// The sampling of one call, as the loop drives it.
import type { EngineName } from '../engine/engine';
import type { Steps } from '../values/steps';
import type { Producer } from './provenance';

export interface Machine {
  engine?: EngineName;
  threads: number;
  onWarning(message: string): void;
}

/** What the work may know of the clock. */
export interface Pace {
  elapsed(): number;
  secondsLeft(): number;
  /** How long a round may be, if it has this share of a pass over all the work. */
  roundSeconds(share: number): number;
  /** An estimate of the CPU time that this call will still spend. */
  cpuSecondsToCome(): number;
}

/** The error after so much CPU time. */
export interface Look {
  spent: number;
  error: number;
}

/** How far a run is from the error that it was asked for. */
export interface Prospects extends Look {
  /** What the systematic error leaves of the error, however long the run is. */
  floor: number;
  /** Where a fit gives the error, the α that sets its floor. */
  floorAlpha?: number;
  /** Names the value that sets the floor, where a user could leave it out. */
  floorCause?(): string;
  /** The CPU time in all that would reach the target. Infinite where none can be named. */
  needed: number;
  /** Whether the run is still too short to judge its error. */
  isEarly: boolean;
}

/** `settle` samples only what must grow before the errors can be trusted. */
export type Aim = 'improve' | 'settle';

export interface Work {
  producer: Producer;
  /** What the run does before it has any result. The time limit holds only once this is undefined. */
  preparation(): string | undefined;
  /** Samples for one round. False if nothing is left to do. */
  round(aim: Aim, signal?: AbortSignal): Promise<boolean>;
  /** The CPU time behind the values that it works on, with that of earlier calls. */
  cpuSeconds(): number;
  /** Infinity unless the amount of work is fixed. */
  cpuSecondsLeft(): number;
  prospects(target: number, earlier: readonly Look[]): Steps<Prospects>;
  /** How long the result will take, or undefined if that should be asked again when more of the time is spent. */
  secondsForResult(spentPart: number): Steps<number | undefined>;
  /** Ends the threads. */
  close(): Promise<void>;
}
