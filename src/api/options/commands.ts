// The options of the functions that take only a few options.
import { MAX_TERMS } from '../../gas/fit/result';
import { CLUSTER_OPTIONS } from '../../methods/cluster/options';
import { ALL_METHODS } from '../../methods/table';
import { FORMATS, type Format } from '../../report/text/table';
import { EFFORT_OPTIONS } from '../../runs/options';
import { parseSbatchArguments } from '../../slurm/arguments';
import { parseChoice, someOptions, type Option, type Options } from '../../values/options';
import { parseInteger } from '../../values/parse';
import { CONTROL_OPTIONS, outOption, SHIPPED_MODEL_OPTIONS, switchOption } from './shared';
import { SHOW_OPTIONS, VIEW_OPTIONS } from './view';

const MAX_JOBS = 10_000;

function countOption<Name extends string>(
  name: Name,
  most: number,
  help: string,
): Option<Record<Name, number>> {
  return {
    value: '<n>',
    help,
    read: (value) => ({ [name]: parseInteger(name, value, 1, most) }) as Record<Name, number>,
  };
}

export const BENCH_OPTIONS = {
  time: { ...EFFORT_OPTIONS.time, help: 'about how long to take (default: 10s)' },
};

export const DIAGRAMS_OPTIONS: Options<{ disconnected: boolean; out: string }> = {
  disconnected: switchOption('disconnected', 'add the disconnected diagrams of F'),
  out: outOption('<folder>', 'write the sum and each diagram as SVG'),
};

export const FIT_OPTIONS = {
  terms: countOption(
    'terms',
    MAX_TERMS,
    "free coefficients in each form (default: 2, the paper's c4 and d4)",
  ),
};

export const MERGE_OPTIONS = { out: outOption('<file>', 'the run file to write'), ...SHOW_OPTIONS };

export const PAPER_OPTIONS: Options = {
  out: outOption(
    '<dir>',
    'the folder for the page, figures and run files, and to go on from',
    true,
  ),
  time: { ...EFFORT_OPTIONS.time, help: 'the whole budget, such as 30s or 2h (default: 10m)' },
  ...someOptions(CLUSTER_OPTIONS, 'estimator', 'placement', 'engine', 'threads', 'seed'),
  ...CONTROL_OPTIONS,
};

export const REPORT_OPTIONS = {
  out: outOption('<file>', 'the page to write, such as report.html'),
};

interface Scheduling {
  jobs: number;
  out: string;
  maxRunning: number;
  dryRun: boolean;
  levels: boolean;
  ground: boolean;
  format: Format;
  sbatch: string[];
}

export const SCHEDULING_OPTIONS: Options<Scheduling> = {
  jobs: {
    ...countOption('jobs', MAX_JOBS, "the number of tasks; run's options hold for each"),
    isRequired: true,
  },
  out: outOption('<folder>', 'where scripts, logs and run files go', true),
  maxRunning: countOption(
    'maxRunning',
    MAX_JOBS,
    'the most tasks that run at once (default: no limit)',
  ),
  levels: switchOption('levels', 'run the command levels in each task'),
  ground: {
    ...switchOption(
      'ground',
      'share out the cases of the command ground, with the lists and limits of its options',
    ),
    excludes: ['levels'],
  },
  dryRun: switchOption('dryRun', 'print the scripts and the sbatch commands, and do nothing'),
  format: { read: (value) => ({ format: parseChoice('format', value, FORMATS) }) },
  sbatch: { read: (value) => ({ sbatch: parseSbatchArguments(value) }) },
};

export const TABLE_OPTIONS = { ...SHIPPED_MODEL_OPTIONS, ...VIEW_OPTIONS };

/** The options of every method, except the hidden ones. A task prints no result, so it needs no sampledAlpha, and the array sets the shares. */
const TASK_OPTIONS = ALL_METHODS.flatMap(({ options }) => Object.entries(options)).filter(
  ([name, { isHidden }]) => !isHidden && name !== 'sampledAlpha' && name !== 'shares',
);

export const TASK_OPTION_NAMES = TASK_OPTIONS.map(([name]) => name);

export const SUBMIT_OPTIONS: Options = {
  ...SCHEDULING_OPTIONS,
  // The first method with an option describes it.
  ...Object.fromEntries([...TASK_OPTIONS, ...TASK_OPTIONS.toReversed()]),
  ...someOptions(VIEW_OPTIONS, 'covariance'),
};
