import type { EngineName } from '../engine/engine';
import type { Estimator, Placement } from '../engine/problem';
import type { ClusterRequest } from '../methods/cluster/run';
import type { PaperResult } from '../paper/output';
import type { PaperProgress } from '../paper/sampling';
import type { Numeric } from '../values/parse';
import { parsePath, type Path } from '../values/paths';
import { PAPER_OPTIONS } from './options/commands';
import { parseRunOptions } from './options/run';
import { checkCall } from './options/shared';
import { INTERRUPTED, warnOnce } from './run';

/**
 * The options without a comment are as for `run`.
 * @example
 * const options: PaperOptions = { out: 'original', estimator: 'count', placement: 'box' };
 */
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

export async function paperWith(
  options: unknown,
  warn: (message: string) => void,
  wantsSave?: () => boolean,
): Promise<PaperResult> {
  const started = performance.now();
  const given = checkCall(options, PAPER_OPTIONS);
  const out = parsePath('out', given.out);
  const { time = '10m' } = given;
  const { settings, seconds, engine, threads, signal } = parseRunOptions({ ...given, time });
  signal?.throwIfAborted();
  const { estimator = 'smooth', placement = 'tree', seed }: ClusterRequest = settings;
  const onProgress = given.onProgress as PaperOptions['onProgress'];
  const request = { out, seconds: seconds!, estimator, placement, seed, engine, threads, signal };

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

/**
 * Redoes the whole paper. An abort ends the sampling, and what there is gets drawn.
 * @example
 * const { page, claims } = await paper({ out: 'paper', time: '10m' });
 */
export function paper(options: PaperOptions): Promise<PaperResult> {
  return paperWith(options, warnOnce);
}
