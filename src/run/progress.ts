import type { RunData } from './data';
import { largestError } from './goal';
import { resultOf, type Result, type View } from './result';
import { samplesOf } from './tally';

export interface Progress {
  /** Wall time since this call began. */
  seconds: number;
  /** An estimate, once there is one. */
  secondsLeft: number | undefined;
  /** Over all partitions, with those of a resumed file. */
  samples: number;
  /** The largest over α, of the highest A_N or of G_P, once there is one. */
  error: number | undefined;
  /** Analyses the samples as they were at this report. */
  result(): Result;
}

export interface Preparation {
  done: number;
  partitions: number;
}

export function progressOf(
  data: RunData,
  view: View,
  seconds: number,
  secondsLeft: number,
): Progress {
  const snapshot = { ...data, tallies: data.tallies.map((tally) => ({ ...tally })) };
  return {
    seconds,
    secondsLeft: Number.isFinite(secondsLeft) ? Math.max(0, secondsLeft) : undefined,
    samples: data.tallies.reduce((sum, tally) => sum + samplesOf(tally), 0),
    error: largestError(data, view.flavours ?? 1),
    result: () => resultOf(snapshot, view),
  };
}
