import { FORMATS, type Format } from '../report/text/table';
import { argumentsOf, isNamed } from '../slurm/arguments';
import { jobArrayOf } from '../slurm/array';
import { readMemory, recalled } from '../slurm/memory';
import { submitArray, type Submission } from '../slurm/submit';
import { InputError, refuse } from '../values/errors';
import { checkOptions, optional, parseChoice, parseFlag } from '../values/options';
import { refuseInBundle } from '../values/package';
import { parseInteger, type Numeric } from '../values/parse';
import { parsePath, type Path } from '../values/paths';
import { parseRunOptions, RUN_OPTIONS, type RunOptions } from './options';

/** The options of `run` hold for each task. `stream` is that of task 0. */
export interface SubmitOptions extends Omit<RunOptions, 'out' | 'signal' | 'onProgress'> {
  jobs: Numeric;
  /** The folder for scripts, logs and run files. */
  out: Path;
  /** At most so many tasks run at once. */
  maxRunning?: Numeric;
  /** How the merge job prints the result to its log. */
  format?: Format;
  /** Writes and submits nothing. */
  dryRun?: boolean;
  /** Further arguments of sbatch. The merge job takes only those that let it run. */
  sbatch?: readonly string[];
}

const MAX_JOBS = 10_000;

const SUBMIT_OPTIONS = [
  ...RUN_OPTIONS.filter((name) => name !== 'signal' && name !== 'onProgress'),
  ...['jobs', 'maxRunning', 'format', 'dryRun', 'sbatch'],
];

function parseSbatchArguments(value: unknown = []): string[] {
  const isWord = (word: unknown): boolean => typeof word === 'string' && !word.includes('\0');
  if (!Array.isArray(value) || !Array.from(value).every(isWord)) {
    refuse('sbatch', 'an array of strings', value);
  }
  const words: string[] = value;
  const taken = argumentsOf(words).find((argument) => isNamed(argument, 'array', 'wrap'));
  if (taken) {
    throw new InputError(
      `submit sets the array and its script, so sbatch cannot take ${taken.words[0]}: see jobs and max-running`,
    );
  }
  if (words.length > 0 && !words[0].startsWith('-')) {
    refuse("sbatch's first argument", 'an option such as --time=1:00:00', words[0]);
  }
  return words;
}

/** Submits a Slurm job array with a random stream for each task, and a job that merges its files. */
export async function submit(options: SubmitOptions): Promise<Submission> {
  refuseInBundle('submit');
  const given = checkOptions(options, SUBMIT_OPTIONS);
  const out = parsePath('out', given.out);
  const all = checkOptions(recalled(await readMemory(out), given), SUBMIT_OPTIONS);
  const { jobs, maxRunning, format = 'table', dryRun, sbatch, ...run } = all;
  const scheduling = {
    isDry: parseFlag('dryRun', dryRun),
    sbatch: parseSbatchArguments(sbatch),
    maxRunning: optional(maxRunning, (value) => parseInteger('maxRunning', value, 1, MAX_JOBS)),
  };
  const count = parseInteger('jobs', jobs, 1, MAX_JOBS);
  const { view, ...task } = parseRunOptions(run);
  const printing = { covariance: view.covariance, format: parseChoice('format', format, FORMATS) };
  return submitArray(await jobArrayOf(out, count, task, printing), scheduling);
}
