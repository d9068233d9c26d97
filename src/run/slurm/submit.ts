import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../errors';
import { FORMATS, type Format } from '../../report/text/table';
import { RUN_OPTIONS, type Numeric, type RunOptions } from '../options';
import { checkOptions, parseChoice, parseFlag, parsePath, refuse } from '../parse';
import { explained } from '../store/faults';
import { filesIn, jobArrayOf } from './array';
import { sbatch } from './sbatch';
import {
  DONE_MARK,
  logOption,
  MERGE_SCRIPT,
  MERGED_FILE,
  mergeScript,
  TASK_SCRIPT,
  taskScript,
} from './scripts';

/** The options of `run` hold for each task. `stream` is that of task 0. */
export interface SubmitOptions extends Omit<RunOptions, 'out' | 'signal' | 'onProgress'> {
  jobs: Numeric;
  /** The folder for scripts, logs and run files. */
  out: string;
  /** How the merge job prints the result to its log. */
  format?: Format;
  /** Writes and submits nothing. */
  dryRun?: boolean;
  /** Further arguments of sbatch, for both jobs. */
  sbatch?: readonly string[];
}

export interface SlurmJob {
  /** Null in a dry run. */
  id: string | null;
  path: string;
  script: string;
  /** sbatch and its arguments. */
  command: string[];
}

export interface Submission {
  seed: number;
  array: SlurmJob;
  merge: SlurmJob;
  /** The run file that the merge job writes. */
  out: string;
}

const SUBMIT_OPTIONS = [
  ...RUN_OPTIONS.filter((name) => name !== 'signal' && name !== 'onProgress'),
  ...['jobs', 'format', 'dryRun', 'sbatch'],
];

function parseSbatchArguments(value: unknown = []): string[] {
  const isWord = (word: unknown): boolean => typeof word === 'string' && !word.includes('\0');
  if (!Array.isArray(value) || !Array.from(value).every(isWord)) {
    refuse('sbatch', 'an array of strings', value);
  }
  const words: string[] = value;
  const taken = words.find((word) => /^(-a|--(arr(ay?)?|wrap?)(=|$))/.test(word));
  if (taken)
    throw new InputError(`submit sets the array and its script, so sbatch cannot take ${taken}`);
  if (words.length > 0 && !words[0].startsWith('-')) {
    refuse("sbatch's first argument", 'an option such as --time=1:00:00', words[0]);
  }
  return words;
}

async function prepare(folder: string, jobs: readonly SlurmJob[]): Promise<void> {
  await mkdir(folder, { recursive: true });
  for (const { path, script } of jobs) await writeFile(path, script, { mode: 0o777 });
  for (const name of await filesIn(folder)) if (DONE_MARK.test(name)) await rm(join(folder, name));
}

/** Submits a Slurm job array with a random stream for each task, and a job that merges its files. */
export async function submit(options: SubmitOptions): Promise<Submission> {
  const {
    jobs,
    out,
    format = 'table',
    dryRun,
    sbatch: extra,
    ...run
  } = checkOptions(options, SUBMIT_OPTIONS);
  const isDry = parseFlag('dryRun', dryRun);
  const userArguments = parseSbatchArguments(extra);
  const plan = await jobArrayOf(
    parsePath('out', out),
    jobs,
    run,
    parseChoice('format', format, FORMATS),
  );
  const { folder, threads } = plan;

  // Of two settings sbatch takes the later, so `defaults` yield to the user's and `fixed` do not.
  const jobOf = (name: string, script: string, defaults: string[], fixed: string[]): SlurmJob => {
    const path = join(folder, name);
    const command = [
      'sbatch',
      '--parsable',
      `--chdir=${folder}`,
      ...defaults,
      ...userArguments,
      ...fixed,
      path,
    ];
    return { id: null, path, script, command };
  };
  const mergeAfter = (id: string): SlurmJob =>
    jobOf(
      MERGE_SCRIPT,
      mergeScript(plan),
      [logOption(folder, 'merge.log')],
      ['--cpus-per-task=1', `--dependency=afterany:${id}`],
    );
  const cpus = threads ? [`--cpus-per-task=${threads}`] : [];
  const array = jobOf(
    TASK_SCRIPT,
    taskScript(plan),
    [logOption(folder, 'task-%a.log'), ...cpus],
    [`--array=0-${plan.jobs - 1}`],
  );
  let merge = mergeAfter('ARRAY_ID');

  if (!isDry) {
    await explained(`write to ${out}`, () => prepare(folder, [array, merge]));
    array.id = await sbatch(array.command.slice(1));
    merge = mergeAfter(array.id);
    merge.id = await sbatch(merge.command.slice(1)).catch((error: Error) => {
      throw new InputError(
        `job array ${array.id} is submitted, but not its merge (${error.message}); run ${merge.path} when it ends`,
      );
    });
  }
  return { seed: plan.seed, array, merge, out: join(folder, MERGED_FILE) };
}
