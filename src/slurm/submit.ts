import { mkdir, rename, rmdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { explained, InputError } from '../values/errors';
import { shellWords } from '../values/shell';
import {
  argumentsOf,
  arrayArguments,
  arrayEnvironment,
  clustersOf,
  limitOf,
  mergeArguments,
  mergeEnvironment,
  timeMinOf,
} from './arguments';
import { filesIn, type Plan } from './array';
import { readLastSubmission, SUBMISSION_FILE, type LastSubmission } from './last-submission';
import { longestSeconds, obstacleOf } from './obstacle';
import { mergeRam, taskRam, type Ram } from './ram';
import { cancelCommand, countsMemory, isQueued, sbatch, type JobId } from './sbatch';
import { DONE_MARK, JOB_FILES, logOption, MERGED_FILE, mergeScript, taskScript } from './scripts';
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

/**
 * Hands `script` to sbatch with the arguments of `job`. If Slurm refuses our request for memory,
 * as some sites do with any, the job goes without it, and with a warning.
 */
async function send(
  job: SlurmJob,
  script: string,
  { option }: Ram,
  environment: NodeJS.ProcessEnv,
  warnings: string[],
): Promise<JobId> {
  const attempt = (): Promise<JobId> => sbatch([...job.command.slice(1, -1), script], environment);
  try {
    return await attempt();
  } catch (error) {
    if (option === undefined || !/\bmem/i.test((error as Error).message)) throw error;
    job.command = job.command.filter((word) => word !== option);
    const submitted = await attempt();
    warnings.push(
      `Slurm refused ${option}, so job ${submitted.id} has the default memory: if that is too little, choose a partition with more`,
    );
    return submitted;
  }
}

/** Until sbatch has taken the array, the scripts lie in `staging`, and the marks of finished tasks can be put back. */
async function submitStaged(
  folder: string,
  staging: string,
  jobs: SlurmJob[],
  options: LastSubmission['options'],
  sendArray: (script: string) => Promise<JobId>,
): Promise<JobId> {
  const { array: earlier } = await readLastSubmission(folder);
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
  const marks = (await filesIn(folder)).filter((name) => DONE_MARK.test(name));
  await move(marks, folder, staging);
  const array = await sendArray(join(staging, JOB_FILES.task.script)).catch(
    async (error: unknown) => {
      await move(marks, staging, folder);
      throw error;
    },
  );
  const submission = `${JSON.stringify({ options, array }, null, 2)}\n`;
  await writeFile(join(staging, SUBMISSION_FILE), submission);
  await move([...scripts, SUBMISSION_FILE], staging, folder);
  return array;
}

/** Makes the folder and locks it for `submit`. If that fails, the folders that were made are removed. */
async function withLock(
  folder: string,
  submit: (staging: string) => Promise<JobId>,
): Promise<JobId> {
  // Loaded late, as it brings a schema library.
  const { acquireLock } = await import('../store/lock');
  const firstMade = await mkdir(folder, { recursive: true });
  try {
    const lock = await acquireLock(folder, join(folder, SUBMISSION_FILE));
    return await submit(lock.folder).finally(lock.release);
  } catch (error) {
    for (let path = folder; firstMade && path.length >= firstMade.length; path = dirname(path))
      await rmdir(path).catch(() => undefined);
    throw error;
  }
}

export async function submitArray(
  plan: Plan,
  { sbatch: words, maxRunning, isDry }: Scheduling,
): Promise<Submission> {
  const { folder, jobs } = plan;
  const given = argumentsOf(words);
  const ram = { task: taskRam(plan, given), merge: mergeRam(plan, given) };
  if (!isDry && !(await countsMemory(clustersOf(given)))) {
    ram.task = { heapMegabytes: ram.task.heapMegabytes };
    ram.merge = { heapMegabytes: ram.merge.heapMegabytes };
  }
  const jobOf = (kind: keyof typeof JOB_FILES, script: string, args: string[]): SlurmJob => {
    const path = join(folder, JOB_FILES[kind].script);
    const place = [`--chdir=${folder}`, logOption(folder, JOB_FILES[kind].log)];
    const memory = ram[kind].option ? [ram[kind].option] : [];
    const command = ['sbatch', '--parsable', ...place, ...memory, ...args, path];
    return { id: null, path, script, command };
  };
  const mergeAfter = ({ id, cluster }: JobId, longest: number): SlurmJob => {
    const args = [...mergeArguments(given, jobs, longest, cluster), `--dependency=afterany:${id}`];
    return jobOf('merge', mergeScript(plan, ram.merge), args);
  };
  const timing = timingOf(plan.seconds, limitOf(given));
  const warnings = [...timing.warnings];
  const range = `--array=0-${jobs - 1}${maxRunning ? `%${maxRunning}` : ''}`;
  const args = [...arrayArguments(given, timing, plan.threads), range];
  const array = jobOf('task', taskScript(plan, timing.seconds, ram.task), args);
  let merge = mergeAfter({ id: 'ARRAY_ID' }, Infinity);

  if (!isDry) {
    const options = { ...plan.options, maxRunning, sbatch: words };
    const sendArray = (script: string): Promise<JobId> =>
      send(array, script, ram.task, arrayEnvironment(), warnings);
    const submitted = await explained(`write to ${folder}`, () =>
      withLock(folder, (staging) =>
        submitStaged(folder, staging, [array, merge], options, sendArray),
      ),
    );
    array.id = submitted.id;
    const longest = await longestSeconds(submitted);
    merge = mergeAfter(submitted, longest);
    const { id } = await send(merge, merge.path, ram.merge, mergeEnvironment(), warnings).catch(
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
