// From the options of `submit` to the job array that they describe.
import { readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { CHUNK_SAMPLES } from '../../engine/bins';
import { InputError } from '../../errors';
import { fractionText } from '../../report/text/number';
import type { RunData } from '../data';
import { parseRunOptions, PILOT_STREAM, type Request } from '../options';
import { parseInteger } from '../parse';
import { setUp } from '../setup';
import { explained, ignoring } from '../store/faults';
import { TASK_FILE, type JobArray } from './scripts';

const MAX_JOBS = 10_000;

export function filesIn(folder: string): Promise<string[]> {
  return explained(
    `read ${folder}`,
    async () => (await readdir(folder).catch(ignoring('ENOENT'))) ?? [],
  );
}

/** A task file of an earlier array in this folder, as if it were that of task 0. */
async function earlierRun(folder: string): Promise<RunData | undefined> {
  const name = (await filesIn(folder)).find((file) => TASK_FILE.test(file));
  if (name === undefined) return undefined;
  const { readRunFile } = await import('../store/file.js');
  const data = await readRunFile(join(folder, name));
  data.settings.stream -= Number(TASK_FILE.exec(name)![1]);
  return data;
}

function flagsOf(values: Record<string, string | number | boolean | null | undefined>): string[] {
  return Object.entries(values).flatMap(([name, value]) => {
    if (value === undefined || value === null || value === false) return [];
    return value === true ? [`--${name}`] : [`--${name}`, String(value)];
  });
}

function samplesText(chunks: Request['chunks']): string | number | undefined {
  if (!(chunks instanceof Map)) return chunks && chunks * CHUNK_SAMPLES;
  return [...chunks].map(([label, count]) => `${label}=${count * CHUNK_SAMPLES}`).join(',');
}

/** Refuses now what every task would refuse later. An earlier array supplies what is not given. */
export async function jobArrayOf(
  out: string,
  jobCount: unknown,
  runOptions: Record<string, unknown>,
  format: string,
): Promise<JobArray & { seed: number; threads?: number }> {
  const jobs = parseInteger('jobs', jobCount, 1, MAX_JOBS);
  const request = parseRunOptions({ ...runOptions, out });
  const { settings } = setUp(request, await earlierRun(out)).data;
  if (settings.stream < 0 || settings.stream + jobs > PILOT_STREAM) {
    throw new InputError(`the streams of ${jobs} jobs must lie from 0 to ${PILOT_STREAM - 1}`);
  }
  const { flavours, covariance } = request.view;
  const view = { flavours: flavours !== 1 && flavours };
  return {
    folder: resolve(out),
    jobs,
    seed: settings.seed,
    threads: request.threads,
    firstStream: settings.stream,
    runFlags: flagsOf({
      order: settings.order,
      partition: settings.partition?.join('+'),
      [settings.integrand]: settings.integrand !== 'connected',
      estimator: settings.estimator,
      placement: settings.placement,
      area: settings.area,
      alpha: settings.alpha.map(fractionText).join(','),
      seed: settings.seed,
      time: request.seconds < Infinity && `${request.seconds}s`,
      samples: samplesText(request.chunks),
      error: request.error,
      engine: request.engine,
      checkpoint: `${request.checkpointSeconds}s`,
      ...view,
    }),
    reportFlags: flagsOf({ ...view, covariance, format: format !== 'table' && format }),
  };
}
