import type { EngineName } from '../engine/engine';
import type { Estimator, Placement } from '../engine/problem';
import type { PaperResult } from '../paper/output';
import type { PaperProgress } from '../paper/sampling';
import { checkOptions } from '../values/options';
import type { Numeric } from '../values/parse';
import { parsePath, type Path } from '../values/paths';
import { parseRunOptions } from './options';
import { INTERRUPTED, warnOnce } from './run';

export interface PaperOptions {
  /** The folder for the page, the figures and the run files. A later call goes on from it. */
  out: Path;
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
  warn: (message: string) => void,
  wantsSave?: () => boolean,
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

  const { sampleAll } = await import('../paper/sampling');
  const warnings = new Set<string>();
  const onWarning = (message: string): void => {
    if (!warnings.has(message)) warn(message);
    warnings.add(message);
  };
  const runs = await sampleAll({ ...request, started, onProgress, onWarning, wantsSave });
  const result = await (await import('../paper/output')).writeAll(runs, request);
  result.warnings.push(...warnings, ...(signal?.aborted ? [INTERRUPTED] : []));
  return { ...result, ...(signal?.aborted && { aborted: true }) };
}

/** Redoes the whole paper. An abort ends the sampling, and what there is gets drawn. */
export function paper(options: PaperOptions): Promise<PaperResult> {
  return paperWith(options, warnOnce);
}
