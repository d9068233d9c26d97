import { ALL_METHODS, SYSTEM_OPTION_NAMES } from '../methods/table';
import { TRIAL_STATES } from '../methods/trial/method';
import { TWISTED_PATHS } from '../methods/twisted/method';
import type { Format } from '../report/text/table';
import { EFFORT_OPTIONS, type Effort } from '../runs/options';
import type { Method, Run } from '../runs/run';
import { readSettings } from '../runs/start';
import { earlierRun, jobArrayOf } from '../slurm/array';
import { readLastSubmission, withLastOptions } from '../slurm/last-submission';
import { submitArray, type Submission } from '../slurm/submit';
import { InputError } from '../values/errors';
import { isGiven, readOptions } from '../values/options';
import { refuseInBundle } from '../values/package';
import type { Numeric } from '../values/parse';
import { parsePath, type Path } from '../values/paths';
import type { GroundOptions } from './ground';
import { SCHEDULING_OPTIONS, SUBMIT_OPTIONS, TASK_OPTION_NAMES } from './options/commands';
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
  extends
    Omit<RunOptions, 'out' | 'plot' | 'signal' | 'onProgress' | 'samples'>,
    Omit<TrapSystemOptions, 'particles'>,
    Pick<GroundOptions, 'particles' | 'coulomb'> {
  jobs: Numeric;
  /** The folder for scripts, logs and run files. */
  out: Path;
  /** At most so many tasks run at once. */
  maxRunning?: Numeric;
  /** How the merge job prints the result to its log. */
  format?: Format;
  /** Each task runs `levels`, and takes the options of that function. */
  levels?: boolean;
  /** The tasks share out the cases of `ground`, and take the options of that function. */
  ground?: boolean;
  samples?: RunOptions['samples'] | GroundOptions['samples'];
  /** Writes and submits nothing. */
  dryRun?: boolean;
  /** Further arguments of sbatch. The merge job takes only those that let it run. */
  sbatch?: readonly string[];
}

/** The first method that takes all the `given` options of a system. That of an `earlier` array comes first. */
function methodTaking(given: Record<string, unknown>, earlier?: Run): Method {
  const named = SYSTEM_OPTION_NAMES.filter((name) => isGiven(given[name]));
  const candidates = earlier ? [earlier.settings.method, ...ALL_METHODS] : ALL_METHODS;
  return candidates.find(({ options }) => named.every((name) => name in options))!;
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
  const given = checkCall(withLastOptions(typed, await readLastSubmission(out)), SUBMIT_OPTIONS);
  const {
    jobs,
    maxRunning,
    levels,
    ground,
    dryRun = false,
    format = 'table',
    sbatch = [],
  } = readOptions(given, SCHEDULING_OPTIONS);
  const { covariance } = readView(given);
  const earlier = await earlierRun(out);
  const named = (levels && TWISTED_PATHS) || (ground && TRIAL_STATES);
  const method: Method = named || methodTaking(given, earlier);
  const foreign = TASK_OPTION_NAMES.find(
    (name) => isGiven(typed[name]) && !(name in method.options),
  );
  if (foreign) throw new InputError(`${foreign} cannot serve ${method.noun}: leave it out`);
  const task = {
    method,
    settings: readSettings(given, method),
    ...readOptions<Effort>(given, EFFORT_OPTIONS),
  };
  const plan = jobArrayOf(out, jobs!, task, earlier, { covariance, format });
  if (levels) plan.options.levels = true;
  if (ground) plan.options.ground = true;
  return submitArray(plan, { isDry: dryRun, sbatch, maxRunning });
}
