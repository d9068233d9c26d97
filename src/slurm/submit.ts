import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { explained, InputError } from '../values/errors';
import { filesIn } from './array';
import { sbatch } from './sbatch';
import {
  DONE_MARK,
  logOption,
  MERGE_SCRIPT,
  MERGED_FILE,
  mergeScript,
  TASK_SCRIPT,
  taskScript,
  type JobArray,
} from './scripts';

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

async function prepare(folder: string, jobs: readonly SlurmJob[]): Promise<void> {
  await mkdir(folder, { recursive: true });
  for (const { path, script } of jobs) await writeFile(path, script, { mode: 0o777 });
  for (const name of await filesIn(folder)) if (DONE_MARK.test(name)) await rm(join(folder, name));
}

export async function submitArray(
  plan: JobArray & { seed: number; threads?: number },
  userArguments: readonly string[],
  isDry: boolean,
): Promise<Submission> {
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
    await explained(`write to ${folder}`, () => prepare(folder, [array, merge]));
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
