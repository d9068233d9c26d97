import type { EngineName } from '../engine/engine';
import type { Estimator, Placement } from '../engine/problem';
import type { Claim } from '../report/claims';
import { parseRunOptions, type Numeric } from '../run/options';
import { checkOptions, parsePath } from '../run/parse';
import { warnOnce } from '../run/run';

export interface PaperProgress {
  /** Wall time since this call began. */
  seconds: number;
  /** Until the sampling ends. */
  secondsLeft: number;
  /** Over all the runs that have had a turn, with those of resumed files. */
  samples: number;
}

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

export interface PaperResult {
  /** The path of the HTML page. */
  page: string;
  /** The paths of all else that was drawn or tabulated. */
  files: string[];
  /** The paths of the run files. The first is that of A₄. */
  runs: string[];
  claims: Claim[];
  seed: number;
  warnings: string[];
  /** Set if the signal ended the sampling early. */
  aborted?: true;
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
  const { settings, seconds, engine, threads, signal } = parseRunOptions({
    ...given,
    time: given.time === undefined ? '10m' : given.time,
  });
  signal?.throwIfAborted();
  const { estimator = 'smooth', placement = 'tree', seed } = settings;
  const onProgress = given.onProgress as PaperOptions['onProgress'];
  const request = { out, seconds, estimator, placement, seed, engine, threads, signal };

  const { sampleAll } = await import('./sampling.js');
  const runs = await sampleAll({ ...request, started, onProgress, onWarning });
  const { writeAll } = await import('./output.js');
  return { ...(await writeAll(runs, request)), ...(signal?.aborted && { aborted: true }) };
}

/** Redoes the whole paper. An abort ends the sampling, and what there is gets drawn. */
export function paper(options: PaperOptions): Promise<PaperResult> {
  return paperWith(options, warnOnce);
}
