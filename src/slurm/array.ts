// From what each task is to do to the job array that they describe.
import { readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { partitionLabel } from '../combinatorics/partitions';
import { CHUNK_SAMPLES } from '../engine/bins';
import type { Format } from '../report/text/table';
import { PILOT_STREAM, type Chunks, type RunData } from '../samples/data';
import { checkSampleList, setUp } from '../samples/setup';
import { CHECKPOINT_SECONDS, type RunRequest } from '../sampling/run';
import { explained, ignoring, InputError } from '../values/errors';
import { fractionText } from '../values/number';
import { couplingText, massesText } from '../values/species';
import { TASK_FILE, timeText, type JobArray } from './scripts';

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
  const { readRunFile } = await import('../store/file');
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

function samplesText(chunks: Chunks | undefined): string | number | undefined {
  if (!(chunks instanceof Map)) return chunks && chunks * CHUNK_SAMPLES;
  return [...chunks].map(([label, count]) => `${label}=${count * CHUNK_SAMPLES}`).join(',');
}

export interface Plan extends JobArray {
  seed: number;
  /** The time that the user gave, or Infinity. */
  seconds: number;
  threads?: number;
  /** For the folder's memory. */
  options: Record<string, unknown>;
}

/** Refuses now what every task would refuse later. An earlier array supplies what is not given. */
export async function jobArrayOf(
  out: string,
  jobs: number,
  task: Pick<RunRequest, 'settings' | 'target' | 'engine' | 'threads' | 'checkpointSeconds'>,
  { covariance, format }: { covariance?: boolean; format: Format },
): Promise<Plan> {
  const earlier = await earlierRun(out);
  const { data, active } = setUp(task.settings, earlier && { data: earlier, file: out });
  const { seconds, chunks, error } = task.target;
  const { settings } = data;
  checkSampleList(chunks, active);
  if (settings.stream < 0 || settings.stream + jobs > PILOT_STREAM) {
    throw new InputError(`the streams of ${jobs} jobs must lie from 0 to ${PILOT_STREAM - 1}`);
  }
  const flavours = settings.flavours !== 1 || earlier ? settings.flavours : undefined;
  const run = {
    order: settings.order ?? undefined,
    partition: settings.partition
      ? partitionLabel(settings.partition, settings.species, '+')
      : undefined,
    coupling: settings.coupling && couplingText(settings.coupling),
    masses: settings.masses && massesText(settings.masses),
    ...(settings.integrand !== 'connected' && { [settings.integrand]: true }),
    estimator: settings.estimator,
    placement: settings.placement,
    area: settings.area ?? undefined,
    alpha: settings.alpha.map(fractionText).join(','),
    seed: settings.seed,
    samples: samplesText(chunks),
    error,
    engine: task.engine,
    checkpoint: `${task.checkpointSeconds ?? CHECKPOINT_SECONDS}s`,
    flavours,
  };
  return {
    folder: resolve(out),
    jobs,
    seed: settings.seed,
    seconds,
    threads: task.threads,
    firstStream: settings.stream,
    runFlags: flagsOf(run),
    reportFlags: flagsOf({ flavours, covariance, format: format !== 'table' && format }),
    options: {
      ...run,
      time: timeText(seconds),
      stream: settings.stream,
      threads: task.threads,
      covariance,
      format,
    },
  };
}
