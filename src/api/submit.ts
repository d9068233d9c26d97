import { FORMATS, type Format } from '../report/text/table';
import { jobArrayOf } from '../slurm/array';
import { submitArray, type Submission } from '../slurm/submit';
import { InputError } from '../values/errors';
import {
  checkOptions,
  parseChoice,
  parseFlag,
  parseInteger,
  parsePath,
  refuse,
  type Numeric,
} from '../values/parse';
import { parseRunOptions, RUN_OPTIONS, type RunOptions } from './options';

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

const MAX_JOBS = 10_000;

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

/** Submits a Slurm job array with a random stream for each task, and a job that merges its files. */
export async function submit(options: SubmitOptions): Promise<Submission> {
  const { jobs, format = 'table', dryRun, sbatch, ...run } = checkOptions(options, SUBMIT_OPTIONS);
  const isDry = parseFlag('dryRun', dryRun);
  const userArguments = parseSbatchArguments(sbatch);
  const out = parsePath('out', run.out);
  const printedAs = parseChoice('format', format, FORMATS);
  const count = parseInteger('jobs', jobs, 1, MAX_JOBS);
  const { view, ...task } = parseRunOptions(run);
  const array = await jobArrayOf(out, count, task, {
    covariance: view.covariance,
    format: printedAs,
  });
  return submitArray(array, userArguments, isDry);
}
