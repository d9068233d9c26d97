// Shares one time budget among the paper's runs.
import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { EngineName } from '../engine/engine';
import { CLUSTER_EXPANSION } from '../methods/cluster/method';
import { asClusterRun, type ClusterRun } from '../methods/cluster/run';
import { summed } from '../paths/sums';
import { totalSamples } from '../paths/tally';
import type { Run } from '../runs/run';
import { execute } from '../sampling/run';
import { readRunFile } from '../store/file';
import { explained, InputError } from '../values/errors';
import { sumOf } from '../values/list';
import { jobsOf, type PaperJob, type Technique } from './plan';

export interface PaperRequest extends Technique {
  out: string;
  seconds: number;
  seed?: number;
  engine?: EngineName;
  threads?: number;
  signal?: AbortSignal;
}

/**
 * A report from the sampling of `paper`.
 * @example
 * await paper({ out: 'paper', onProgress: (progress: PaperProgress) => console.log(progress) });
 */
export interface PaperProgress {
  /** Wall time since this call began. */
  seconds: number;
  /** Until the sampling ends. */
  secondsLeft: number;
  /** Over all the runs that have had a turn, with those of resumed files. */
  samples: number;
}

interface Control {
  /** By `performance.now()`. */
  started: number;
  onProgress?(progress: PaperProgress): unknown;
  onWarning(message: string): void;
  wantsSave?(): boolean;
}

export interface PaperRun {
  job: PaperJob;
  file: string;
  /** Undefined if an abort came before its first turn. */
  data?: ClusterRun;
}

/** Kept back from the budget for the figures and the page. */
const DRAWING_SECONDS = 7;
/** Every run has a short turn first, so that an early interruption still leaves every figure. */
const FIRST_PASS_SECONDS = 15;

/** Reads every file before any sampling, so that a bad one costs no time. */
async function openRuns(request: PaperRequest): Promise<PaperRun[]> {
  const folder = join(request.out, 'runs');
  await explained(`write to ${request.out}`, () => mkdir(folder, { recursive: true }));
  const runs: PaperRun[] = [];
  for (const job of jobsOf(request)) {
    const file = join(folder, `${job.name}.json`);
    const data = existsSync(file) ? asClusterRun(await readRunFile(file)) : undefined;
    runs.push({ job, file, data });
  }
  return runs;
}

function seedOf(runs: PaperRun[]): number | undefined {
  return runs.find(({ data }) => data)?.data?.settings.seed;
}

export async function sampleAll(request: PaperRequest & Control): Promise<PaperRun[]> {
  const { seconds, engine, threads, signal, started, onProgress, onWarning, wantsSave } = request;
  const common = { method: CLUSTER_EXPANSION, engine, threads, onWarning };
  const runs = await openRuns(request);
  const stored = seedOf(runs);
  if (request.seed !== undefined && stored !== undefined && request.seed !== stored) {
    throw new InputError(
      `seed ${request.seed} contradicts ${request.out}, which has seed ${stored}`,
    );
  }
  const elapsed = (): number => (performance.now() - started) / 1000;
  const end = seconds - Math.min(DRAWING_SECONDS, seconds / 3);

  const takeTurn = async (run: PaperRun, time: number): Promise<void> => {
    const others = runs.flatMap((other) => (other === run ? [] : (other.data?.tallies ?? [])));
    const report = (growing: Run): unknown =>
      onProgress?.({
        seconds: elapsed(),
        secondsLeft: Math.max(0, end - elapsed()),
        samples: totalSamples([...others, ...asClusterRun(growing).tallies]),
      });
    const seed = run.data?.settings.seed ?? request.seed ?? seedOf(runs);
    const { run: data, saveError } = await execute({
      ...common,
      settings: { ...run.job.settings, ...(seed !== undefined && { seed }) },
      seconds: time,
      out: run.file,
      signal,
      wantsSave,
      onProgress: report,
    });
    if (saveError) onWarning(saveError);
    run.data = summed(asClusterRun(data));
  };

  // `smooth` builds a table for each list of α and then reuses it. That would use up a short turn.
  for (const alpha of new Set(runs.map(({ job }) => job.settings.alpha))) {
    const settings = { partition: [2], alpha, estimator: request.estimator, chunks: 1 };
    await execute({ ...common, settings });
  }

  for (const deadline of end > 4 * FIRST_PASS_SECONDS ? [FIRST_PASS_SECONDS, end] : [end]) {
    let shares = sumOf(runs.map(({ job }) => job.share));
    // Starting and saving a run take time too, which the turns so far have measured.
    let overhead = 0;
    // The longest runs come last, and take up the slack.
    for (const [k, run] of runs.toSorted((a, b) => a.job.share - b.job.share).entries()) {
      if (signal?.aborted) return runs;
      const before = elapsed();
      const free = deadline - before - (runs.length - k) * (overhead / Math.max(1, k));
      const time = Math.max(0.01, (free * run.job.share) / shares);
      await takeTurn(run, time);
      overhead += Math.max(0, elapsed() - before - time);
      shares -= run.job.share;
    }
  }
  return runs;
}
