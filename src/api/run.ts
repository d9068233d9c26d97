import type { Result } from '../methods/cluster/types';
import type { AnyResult } from '../methods/table';
import type { Run } from '../runs/run';
import { execute } from '../sampling/run';
import { atOnce, inTurns } from '../values/steps';
import { namingWarnings, parseRunOptions, type CheckedRun } from './options/run';
import type { RunOptions } from './options/types';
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

/** How long a fit may go on after an abort. A signal then ends a command within a second. */
const GRACE_MILLISECONDS = 600;

/** Says whether the grace is over. It starts at the first call after the signal has aborted. */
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
  const { method, signal, out } = request;
  signal?.throwIfAborted();
  const warnings: string[] = [];
  const onWarning = (message: string): void => {
    warnings.push(message);
    warn(message);
  };
  const report = (data: Run, seconds: number, left: number, error?: number): unknown =>
    onProgress?.({
      seconds,
      secondsLeft: Number.isFinite(left) ? Math.max(0, left) : undefined,
      samples: method.sampleCountOf(data),
      error,
      result: () =>
        withSamples(atOnce(method.resultSteps(data, viewOf(asked, data))), data) as Outcome,
    });
  await checkPlot(asked.plot, [out]);
  namingWarnings(out).forEach(onWarning);
  const { run, saveError, shortfall } = await execute({
    ...request,
    checkStart: (start) => method.checkView(start, viewOf(asked, start)),
    onWarning,
    onProgress: onProgress && report,
  });
  const [snapshot, view] = [method.snapshotOf(run), viewOf(asked, run)];
  const haste = { isOutOfTime: graceAfter(signal) };
  const result = (await inTurns(method.resultSteps(snapshot, view, haste))) as Outcome;
  if (shortfall) warnings.push(shortfall);
  if (signal?.aborted) warnings.push(INTERRUPTED);
  if (saveError && !warnings.includes(saveError)) warnings.push(saveError);
  // The result must outlive a plot that fails.
  const plotError = await plotResult(view, snapshot, result).catch((error: Error) => error.message);
  if (plotError) warnings.push(plotError);
  const ending: Ending = {
    ...(signal?.aborted && { aborted: true }),
    ...(saveError && { saveError }),
    ...(plotError ? { plotError } : {}),
  };
  return withSamples({ ...result, warnings: [...result.warnings, ...warnings], ...ending }, run);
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
