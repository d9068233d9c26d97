import type { EngineName } from '../engine/engine';
import type { Estimator, Placement } from '../engine/problem';
import type { PaperResult } from '../paper/output';
import type { PaperProgress } from '../paper/sampling';
import { checkOptions, parsePath, type Numeric } from '../values/parse';
import { parseRunOptions } from './options';
import { warnOnce } from './run';

export interface PaperOptions {
  /** The folder for the page, the figures and the run files. A later call goes on from it. */
  out: string;
  /** The whole budget of this call: seconds, or text such as "30s". 10 minutes by default. */
  time?: Numeric;
  estimator?: Estimator;
  placement?: Placement;
  engine?: EngineName;
  threads?: Numeric;
  seed?: Numeric;
  signal?: AbortSignal;
  onProgress?: (progress: PaperProgress) => unknown;
}

// prettier-ignore
const PAPER_OPTIONS = [
  'out', 'time', 'estimator', 'placement', 'engine', 'threads', 'seed', 'signal', 'onProgress',
];

export async function paperWith(
  options: unknown,
  onWarning: (message: string) => void,
): Promise<PaperResult> {
  const started = performance.now();
  const given = checkOptions(options, PAPER_OPTIONS);
  const out = parsePath('out', given.out);
  const { settings, target, engine, threads, signal } = parseRunOptions({
    ...given,
    time: given.time === undefined ? '10m' : given.time,
  });
  signal?.throwIfAborted();
  const { estimator = 'smooth', placement = 'tree', seed } = settings;
  const onProgress = given.onProgress as PaperOptions['onProgress'];
  const request = {
    out,
    seconds: target.seconds,
    estimator,
    placement,
    seed,
    engine,
    threads,
    signal,
  };

  const { sampleAll } = await import('../paper/sampling.js');
  const runs = await sampleAll({ ...request, started, onProgress, onWarning });
  const { writeAll } = await import('../paper/output.js');
  return { ...(await writeAll(runs, request)), ...(signal?.aborted && { aborted: true }) };
}

/** Redoes the whole paper. An abort ends the sampling, and what there is gets drawn. */
export function paper(options: PaperOptions): Promise<PaperResult> {
  return paperWith(options, warnOnce);
}
