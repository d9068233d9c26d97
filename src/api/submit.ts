import type { Format } from '../report/text/table';
import { SETTING_OPTIONS } from '../runs/options';
import { jobArrayOf } from '../slurm/array';
import { readMemory, recalled } from '../slurm/memory';
import { submitArray, type Submission } from '../slurm/submit';
import { readOptions } from '../values/options';
import { refuseInBundle } from '../values/package';
import type { Numeric } from '../values/parse';
import { parsePath, type Path } from '../values/paths';
import { SCHEDULING_OPTIONS, SUBMIT_OPTIONS } from './options/commands';
import { readEffort } from './options/run';
import { checkCall } from './options/shared';
import type { RunOptions } from './options/types';
import { readView } from './options/view';
import type { TrapSystemOptions } from './trap';

/**
 * The options of `run`, or with `particles` those of `trap`, hold for each task. `stream` is that of task 0.
 * @example
 * const options: SubmitOptions = { jobs: 100, out: 'a5', order: 5, time: '2h', dryRun: true };
 */
export interface SubmitOptions
  extends Omit<RunOptions, 'out' | 'plot' | 'signal' | 'onProgress'>, TrapSystemOptions {
  jobs: Numeric;
  /** The folder for scripts, logs and run files. */
  out: Path;
  /** At most so many tasks run at once. */
  maxRunning?: Numeric;
  /** How the merge job prints the result to its log. */
  format?: Format;
  /** Each task runs `levels`, and takes the options of that function. */
  levels?: boolean;
  /** Writes and submits nothing. */
  dryRun?: boolean;
  /** Further arguments of sbatch. The merge job takes only those that let it run. */
  sbatch?: readonly string[];
}

/**
 * Submits a Slurm job array with a random stream for each task, and a job that merges its files.
 * @example
 * const { array } = await submit({ jobs: 100, out: 'a6', order: 6, time: '2h', sbatch: ['--account=physics'] });
 */
export async function submit(options: SubmitOptions): Promise<Submission> {
  refuseInBundle('submit');
  const typed = checkCall(options, SUBMIT_OPTIONS);
  const out = parsePath('out', typed.out);
  const given = checkCall(recalled(await readMemory(out), typed), SUBMIT_OPTIONS);
  const {
    jobs,
    maxRunning,
    levels,
    dryRun = false,
    format = 'table',
    sbatch = [],
  } = readOptions(given, SCHEDULING_OPTIONS);
  const { covariance } = readView(given);
  const settings = readOptions(given, SETTING_OPTIONS);
  const plan = await jobArrayOf(out, jobs!, settings, readEffort(given), {
    command: levels ? 'levels' : undefined,
    covariance,
    format,
  });
  return submitArray(plan, { isDry: dryRun, sbatch, maxRunning });
}
