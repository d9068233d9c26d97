import { mkdir, rename, rmdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { explained, InputError } from '../values/errors';
import { shellWords } from '../values/shell';
import {
  argumentsOf,
  arrayArguments,
  arrayEnvironment,
  limitOf,
  mergeArguments,
  mergeEnvironment,
  timeMinOf,
} from './arguments';
import { filesIn, type Plan } from './array';
import { MEMORY_FILE, readMemory, type Memory } from './memory';
import { longestSeconds, obstacleOf } from './obstacle';
import { cancelCommand, isQueued, sbatch, type JobId } from './sbatch';
import {
  DONE_MARK,
  logOption,
  MERGE_SCRIPT,
  MERGED_FILE,
  mergeScript,
  TASK_SCRIPT,
  taskScript,
} from './scripts';
import { timingOf } from './time';

/**
 * One call of sbatch.
 * @example
 * const job: SlurmJob = (await submit({ jobs: 4, out: 'a4', dryRun: true })).array;
 * console.log(job.script);
 */
export interface SlurmJob {
  /** Null in a dry run. */
  id: string | null;
  path: string;
  script: string;
  /** sbatch and its arguments. */
  command: string[];
}

/**
 * A job array, and the job that merges its files.
 * @example
 * const { merge, out }: Submission = await submit({ jobs: 4, out: 'a4', time: '1h' });
 */
export interface Submission {
  seed: number;
  array: SlurmJob;
  merge: SlurmJob;
  /** The run file that the merge job writes. */
  out: string;
  warnings: string[];
}

export interface Scheduling {
  /** The user's arguments for sbatch. */
  sbatch: readonly string[];
  maxRunning?: number;
  isDry: boolean;
}

/** Removes the folders that a recursive mkdir made, from `folder` up to `first`. */
async function unmake(folder: string, first: string): Promise<void> {
  for (let path = folder; path.length >= first.length; path = dirname(path)) {
    await rmdir(path).catch(() => undefined);
  }
}

/** Until sbatch has taken the array, the scripts lie in `staging` and the old marks can come back. */
async function submitStaged(
  folder: string,
  staging: string,
  jobs: SlurmJob[],
  options: Memory['options'],
): Promise<JobId> {
  const { array: earlier } = await readMemory(folder);
  if (earlier && (await isQueued(earlier))) {
    throw new InputError(
      `job array ${earlier.id} still waits or runs in ${folder}: let it end, or use "${cancelCommand(earlier)}"`,
    );
  }
  const move = async (names: string[], from: string, to: string): Promise<void> => {
    for (const name of names) await rename(join(from, name), join(to, name));
  };
  const scripts = jobs.map(({ path }) => basename(path));
  for (const [i, { script }] of jobs.entries())
    await writeFile(join(staging, scripts[i]), script, { mode: 0o777 });
  await move(
    (await filesIn(folder)).filter((name) => DONE_MARK.test(name)),
    folder,
    staging,
  );
  const args = [...jobs[0].command.slice(1, -1), join(staging, TASK_SCRIPT)];
  const array = await sbatch(args, arrayEnvironment()).catch(async (error: unknown) => {
    await move(
      (await filesIn(staging)).filter((name) => DONE_MARK.test(name)),
      staging,
      folder,
    );
    throw error;
  });
  await writeFile(join(staging, MEMORY_FILE), `${JSON.stringify({ options, array }, null, 2)}\n`);
  await move([...scripts, MEMORY_FILE], staging, folder);
  return array;
}

async function submitLocked(
  folder: string,
  jobs: SlurmJob[],
  options: Memory['options'],
): Promise<JobId> {
  // Loaded late, as it brings a schema library.
  const { acquireLock } = await import('../store/lock');
  const made = await mkdir(folder, { recursive: true });
  try {
    const lock = await acquireLock(folder, join(folder, MEMORY_FILE));
    return await submitStaged(folder, lock.folder, jobs, options).finally(lock.release);
  } catch (error) {
    if (made) await unmake(folder, made);
    throw error;
  }
}

export async function submitArray(
  plan: Plan,
  { sbatch: words, maxRunning, isDry }: Scheduling,
): Promise<Submission> {
  const { folder, jobs } = plan;
  const given = argumentsOf(words);
  const jobOf = (name: string, script: string, log: string, args: string[]): SlurmJob => {
    const path = join(folder, name);
    const command = [
      'sbatch',
      '--parsable',
      `--chdir=${folder}`,
      logOption(folder, log),
      ...args,
      path,
    ];
    return { id: null, path, script, command };
  };
  const mergeAfter = ({ id, cluster }: JobId, longest: number): SlurmJob =>
    jobOf(MERGE_SCRIPT, mergeScript(plan), 'merge.log', [
      ...mergeArguments(given, jobs, longest, cluster),
      `--dependency=afterany:${id}`,
    ]);
  const timing = timingOf(plan.seconds, limitOf(given));
  const warnings = [...timing.warnings];
  const own = arrayArguments(given, timing, plan.threads);
  const range = `--array=0-${jobs - 1}${maxRunning ? `%${maxRunning}` : ''}`;
  const array = jobOf(TASK_SCRIPT, taskScript(plan, timing.seconds), 'task-%a.log', [
    ...own,
    range,
  ]);
  let merge = mergeAfter({ id: 'ARRAY_ID' }, Infinity);

  if (!isDry) {
    const options = { ...plan.options, maxRunning, sbatch: words };
    const submitted = await explained(`write to ${folder}`, () =>
      submitLocked(folder, [array, merge], options),
    );
    array.id = submitted.id;
    const longest = await longestSeconds(submitted);
    merge = mergeAfter(submitted, longest);
    const { id } = await sbatch(merge.command.slice(1), mergeEnvironment()).catch(
      (error: Error) => {
        throw new InputError(
          `job array ${array.id} is submitted, but not its merge (${error.message}); run ${shellWords(['sh', merge.path])} when it ends`,
        );
      },
    );
    merge.id = id;
    const obstacle = await obstacleOf(submitted, longest, timeMinOf(given));
    if (obstacle) {
      warnings.push(
        `job array ${array.id} cannot start, as ${obstacle}: use "${cancelCommand(submitted)} ${id}", and submit what the cluster allows`,
      );
    }
  }
  return { seed: plan.seed, array, merge, out: join(folder, MERGED_FILE), warnings };
}
