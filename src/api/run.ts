import type { Result } from '../methods/cluster/types';
import type { AnyResult } from '../methods/table';
import type { Run } from '../runs/run';
import type { View } from '../runs/view';
import { execute } from '../sampling/run';
import { atOnce, inTurns } from '../values/steps';
import { namingWarnings, parseRunOptions, type CheckedRun } from './options/run';
import type { Progress, RunOptions } from './options/types';
import { viewOf } from './options/view';
import { checkPlot, plotResult } from './plot';
import { withSamples } from './source';

/** How a run ended. */
export interface Ending {
  /** Set if the signal ended the run early. */
  aborted?: true;
  /** Set if the last save to `out` failed. The file then holds an earlier state. */
  saveError?: string;
  /** Set if `plot` could not be drawn or written. */
  plotError?: string;
}

/**
 * A result, and how its run ended.
 * @example
 * const { aborted }: RunResult = await run({ time: '1h', signal: AbortSignal.timeout(5000) });
 */
export interface RunResult extends Result, Ending {}

export const INTERRUPTED = 'interrupted, so this is the result so far';

const warned = new Set<string>();

export function warnOnce(message: string): void {
  if (!warned.has(message)) process.emitWarning(message, 'AnyonVirialWarning');
  warned.add(message);
}

function progressOf<Outcome>(
  data: Run,
  view: View,
  seconds: number,
  secondsLeft: number,
  error: number | undefined,
): Progress<Outcome> {
  const { method } = data.settings;
  return {
    seconds,
    secondsLeft: Number.isFinite(secondsLeft) ? Math.max(0, secondsLeft) : undefined,
    samples: method.sampleCountOf(data),
    error,
    result: () => withSamples(atOnce(method.resultSteps(data, view)), data) as Outcome,
  };
}

/** A fit may go on for so long after an abort, so that a signal ends a command within a second. */
const GRACE_MILLISECONDS = 600;

/** The grace starts when the result first finds that the signal has aborted. */
function graceAfter(signal?: AbortSignal): () => boolean {
  let end: number | undefined;
  return () => {
    if (!signal?.aborted) return false;
    end ??= performance.now() + GRACE_MILLISECONDS;
    return performance.now() > end;
  };
}

/** The method of the request decides the kind of its result. */
export async function runChecked<Outcome extends AnyResult>(
  { view: asked, onProgress, ...request }: CheckedRun<Outcome>,
  warn = warnOnce,
): Promise<Outcome & Ending> {
  request.signal?.throwIfAborted();
  const warnings: string[] = [];
  const onWarning = (message: string): void => {
    warnings.push(message);
    warn(message);
  };
  await checkPlot(asked.plot, [request.out]);
  namingWarnings(request.out).forEach(onWarning);
  const {
    run: data,
    saveError,
    shortfall,
  } = await execute({
    ...request,
    checkStart: (start) => request.method.checkView(start, viewOf(asked, start)),
    onWarning,
    onProgress:
      onProgress &&
      ((held, seconds, left, error) =>
        onProgress(progressOf(held, viewOf(asked, held), seconds, left, error))),
  });
  const [total, view] = [request.method.snapshotOf(data), viewOf(asked, data)];
  const isOutOfTime = graceAfter(request.signal);
  const result = (await inTurns(
    request.method.resultSteps(total, view, { isOutOfTime }),
  )) as Outcome;
  if (shortfall) warnings.push(shortfall);
  if (request.signal?.aborted) warnings.push(INTERRUPTED);
  if (saveError && !warnings.includes(saveError)) warnings.push(saveError);
  // The result must outlive a plot that fails.
  const plotError = await plotResult(view, total, result).catch((error: Error) => error.message);
  if (plotError) warnings.push(plotError);
  return withSamples(
    {
      ...result,
      warnings: [...result.warnings, ...warnings],
      ...(request.signal?.aborted && { aborted: true as const }),
      ...(saveError && { saveError }),
      ...(plotError ? { plotError } : {}),
    },
    data,
  );
}

/**
 * Computes cluster and virial coefficients. An abort in mid-run resolves with the result so far.
 * @example
 * const { A } = await run({ order: 4, alpha: [0.25, 0.5], time: '10s' });
 * console.log(A?.[4].value, A?.[4].error);
 */
export async function run(options?: RunOptions): Promise<RunResult> {
  return runChecked(parseRunOptions(options));
}
