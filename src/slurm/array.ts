// From what each task is to do to the job array that they describe.
import { readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { Format } from '../report/text/table';
import { EFFORT_OPTIONS, STREAM_COUNT, type Effort } from '../runs/options';
import type { Method, Run } from '../runs/run';
import { CHECKPOINT_SECONDS, readSettings, secondsOf, startRun } from '../runs/start';
import { explained, ignoring, InputError } from '../values/errors';
import { flagsOf, withoutOptions, writeOptions } from '../values/options';
import type { Workload } from './ram';
import { TASK_FILE, type JobArray } from './scripts';

export function filesIn(folder: string): Promise<string[]> {
  return explained(
    `read ${folder}`,
    async () => (await readdir(folder).catch(ignoring('ENOENT'))) ?? [],
  );
}

/** A task file of an earlier array in this folder, as if it were that of task 0. */
export async function earlierRun(folder: string): Promise<Run | undefined> {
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
  /** What the folder keeps for its next submission. */
  options: Record<string, unknown>;
}

/** What each task is to do. */
export interface ArrayTask extends Effort {
  method: Method;
  /** What the method's options have read. */
  settings: object;
}

/** Refuses now what every task would refuse later. An `earlier` array supplies what is not given. */
export function jobArrayOf(
  out: string,
  jobs: number,
  { method, settings, ...effort }: ArrayTask,
  earlier: Run | undefined,
  { covariance, format }: { covariance?: boolean; format: Format },
): Plan {
  const stored = earlier && { run: earlier, file: out };
  const ofArray = method.optionsOfArray?.(jobs) ?? {};
  const request = { ...settings, ...readSettings(ofArray, method) };
  const start = startRun(method, request, { stored, isSaved: true });
  method.checkView(start.run, { covariance });
  const { seed, stream, flavours } = start.run.settings;
  if (stream < 0 || stream + jobs > STREAM_COUNT) {
    throw new InputError(`the streams of ${jobs} jobs must lie from 0 to ${STREAM_COUNT - 1}`);
  }
  const seconds = secondsOf(effort, start);
  const shared = {
    ...writeOptions<Effort>(
      { checkpointSeconds: CHECKPOINT_SECONDS, ...effort, seconds },
      EFFORT_OPTIONS,
    ),
    // Even one flavour must be named, to replace what the files of an earlier array have.
    ...(earlier && { flavours }),
  };
  const options: Record<string, unknown> = { ...start.options.whole, ...shared };
  const setByScript = { time: undefined, stream: undefined, threads: undefined };
  return {
    folder: resolve(out),
    jobs,
    seed,
    seconds,
    threads: effort.threads,
    engine: effort.engine ?? 'native',
    threadMegabytes: method.threadMegabytes,
    fileSize: method.fileSizeOf(start.run),
    firstStream: stream,
    command: method.command,
    runFlags: flagsOf({ ...start.options.part, ...shared, ...setByScript }, method.options),
    reportFlags: flagsOf({
      flavours: options.flavours,
      covariance,
      format: format !== 'table' && format,
    }),
    options: { ...withoutOptions(options, Object.keys(ofArray)), stream, covariance, format },
  };
}
