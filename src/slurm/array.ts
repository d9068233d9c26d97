// From what each task is to do to the job array that they describe.
import { readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { analysisOf } from '../analysis/places';
import type { Format } from '../report/text/table';
import { PILOT_STREAM, type RunData } from '../runs/data';
import { optionsFor, SAMPLING_OPTIONS, type Effort } from '../runs/options';
import type { Command } from '../runs/place';
import { flattened, type FlatSettings } from '../runs/settings';
import { setUp } from '../runs/setup';
import { fileSizeOf } from '../runs/size';
import { placeOf } from '../runs/systems';
import { CHECKPOINT_SECONDS } from '../sampling/run';
import { explained, ignoring, InputError } from '../values/errors';
import { flagsOf } from '../values/options';
import type { Workload } from './ram';
import { TASK_FILE, type JobArray } from './scripts';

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

export interface Plan extends JobArray, Workload {
  seed: number;
  /** The time that the user gave, or Infinity. */
  seconds: number;
  /** For the folder's memory. */
  options: Record<string, unknown>;
}

/** Refuses now what every task would refuse later. An earlier array supplies what is not given. */
export async function jobArrayOf(
  out: string,
  jobs: number,
  given: FlatSettings,
  effort: Partial<Effort> & Pick<Effort, 'seconds'>,
  { command, covariance, format }: { command?: Command; covariance?: boolean; format: Format },
): Promise<Plan> {
  const earlier = await earlierRun(out);
  const { data, focus } = setUp(given, {
    stored: earlier && { data: earlier, file: out },
    command,
    chunks: effort.chunks,
    isSaved: true,
  });
  analysisOf(data).checkView(data, { covariance });
  const { seed, stream } = data.settings;
  if (stream < 0 || stream + jobs > PILOT_STREAM) {
    throw new InputError(`the streams of ${jobs} jobs must lie from 0 to ${PILOT_STREAM - 1}`);
  }
  const settings = flattened(data.settings);
  const options = optionsFor({ checkpointSeconds: CHECKPOINT_SECONDS, ...settings, ...effort });
  // Even one flavour must be named, to replace what the files of an earlier array have.
  if (earlier) options.flavours = settings.flavours;
  const { temperature, alpha } = flattened(focus);
  const setByScript = { time: undefined, stream: undefined, threads: undefined };
  return {
    folder: resolve(out),
    jobs,
    seed,
    seconds: effort.seconds,
    threads: effort.threads,
    engine: effort.engine ?? 'native',
    fileSize: fileSizeOf(data),
    firstStream: stream,
    command: placeOf(data.settings).command,
    runFlags: flagsOf({ ...options, temperature, alpha, ...setByScript }, SAMPLING_OPTIONS),
    reportFlags: flagsOf({
      flavours: options.flavours,
      covariance,
      format: format !== 'table' && format,
    }),
    options: { ...options, ...(command && { [command]: true }), stream, covariance, format },
  };
}
