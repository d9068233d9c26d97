import { resultOf, type Result, type View } from '../analysis/result';
import type { RunData } from '../samples/data';
import { samplesOf } from '../samples/tally';
import { largestError } from '../sampling/goal';
import { execute } from '../sampling/run';
import { parseRunOptions, type CheckedRun, type Progress, type RunOptions } from './options';

export interface RunResult extends Result {
  /** Set if the signal ended the run early. */
  aborted?: true;
  /** Set if the last save to `out` failed. The file then holds an earlier state. */
  saveError?: string;
}

const warned = new Set<string>();

export function warnOnce(message: string): void {
  if (!warned.has(message)) process.emitWarning(message, 'AnyonVirialWarning');
  warned.add(message);
}

function progressOf(data: RunData, view: View, seconds: number, secondsLeft: number): Progress {
  return {
    seconds,
    secondsLeft: Number.isFinite(secondsLeft) ? Math.max(0, secondsLeft) : undefined,
    samples: data.tallies.reduce((sum, tally) => sum + samplesOf(tally), 0),
    error: largestError(data, view.flavours ?? 1),
    result: () => resultOf(data, view),
  };
}

export async function runChecked(
  { view, onProgress, ...request }: CheckedRun,
  onWarning = warnOnce,
): Promise<RunResult> {
  request.signal?.throwIfAborted();
  const { data, saveError } = await execute({
    ...request,
    onWarning,
    onProgress:
      onProgress && ((held, seconds, left) => onProgress(progressOf(held, view, seconds, left))),
  });
  return {
    ...resultOf(data, view),
    ...(request.signal?.aborted && { aborted: true }),
    ...(saveError && { saveError }),
  };
}

/** Computes cluster and virial coefficients. An abort in mid-run resolves with the result so far. */
export async function run(options?: RunOptions): Promise<RunResult> {
  return runChecked(parseRunOptions(options));
}
