// The options of a run. Its flags, its checks, the options of its result, the command that repeats it
// and Slurm's scripts all follow from these tables.
import { partitionLabel } from '../combinatorics/partitions';
import type { Integrand } from '../combinatorics/terms';
import type { EngineName } from '../engine/engine';
import { MAX_PARTICLES } from '../engine/problem';
import { anglesOfAlpha, anglesOfTheta } from '../values/angles';
import { listText } from '../values/list-text';
import {
  parseChoice,
  parseFlag,
  someOptions,
  writeOptions,
  type Option,
  type Options,
} from '../values/options';
import { parseInteger, parsePositive } from '../values/parse';
import { parseCycles } from '../values/species';
import { parseDuration } from '../values/time';
import { PILOT_STREAM, type Chunks } from './data';
import { parseChunks, samplesIn, samplesText } from './sample-counts';
import { MAX_FLAVOURS, type FlatSettings } from './settings';
import { STATISTICS } from './statistics/table';
import { PLACES } from './systems';

export const MAX_THREADS = 1024;

/** How long a run goes on, and on what. */
export interface Effort {
  /** The wall time. */
  seconds: number;
  chunks: Chunks;
  error: number;
  engine: EngineName;
  threads: number;
  /** The time between saves. */
  checkpointSeconds: number;
}

function integrandOption(name: Integrand, help: string): Option<FlatSettings> {
  return {
    help,
    read: (value) => (parseFlag(name, value) ? { integrand: name } : {}),
    write: ({ integrand }) => integrand === name,
  };
}

function durationOption(
  name: string,
  field: 'seconds' | 'checkpointSeconds',
  help: string,
): Option<Effort> {
  return {
    value: '<duration>',
    help,
    read: (value) => ({ [field]: parseDuration(name, value) }),
    write: (effort) => Number.isFinite(effort[field]) && `${effort[field]}s`,
  };
}

const readFlavours = (value: unknown): FlatSettings => ({
  flavours: parseInteger('flavours', value, 1, MAX_FLAVOURS),
});

export const ANGLE_OPTIONS = {
  alpha: {
    value: '<list>',
    help: 'values of α in [0, 1], such as 0.25,1/7 or 0:1:0.1; for non-abelian anyons any numbers',
    excludes: ['theta'],
    read: (value) => ({ angles: anglesOfAlpha(value) }),
    write: ({ alpha }) => alpha?.slice(),
    text: listText,
  },
  theta: {
    value: '<list>',
    help: 'any angles, such as -pi/3 or 60deg, in place of --alpha',
    read: (value) => ({ angles: anglesOfTheta(value) }),
  },
} satisfies Options<FlatSettings>;

/** The paths in a trap depend on all the α that it samples, so a repeat of some of them must name all. */
export const SAMPLED_ALPHA_OPTIONS = {
  sampledAlpha: {
    value: '<list>',
    help: 'the α to sample, where --alpha shows only some of them',
    read: (value) => ({ angles: anglesOfAlpha(value) }),
    text: listText,
  },
} satisfies Options<FlatSettings>;

export const FLAVOUR_OPTIONS = {
  flavours: {
    value: '<n>',
    help: "the number of internal states (default: the run file's, or 1)",
    excludes: ['flavors'],
    read: readFlavours,
    write: ({ flavours }) => flavours !== 1 && flavours,
  },
  flavors: { value: '<n>', help: 'the same as --flavours', read: readFlavours },
} satisfies Options<FlatSettings>;

export const SYSTEM_OPTIONS: Options<FlatSettings> = Object.assign(
  {},
  ...[...Object.values(STATISTICS), ...Object.values(PLACES)].map(({ options }) => options),
);

const SUBJECT_OPTIONS = {
  order: {
    value: '<N>',
    help: 'report every order up to N, from 2 to 8 (default: 4)',
    excludes: ['partition'],
    read: (value) => ({ order: parseInteger('order', value, 2, MAX_PARTICLES) }),
    write: ({ order }) => order,
  },
  partition: {
    value: '<P>',
    help: 'sample one partition, such as 2+1+1 or 2a+1b, in place of --order',
    read: (value) => parseCycles(value, 2, MAX_PARTICLES),
    write: ({ partition, species }) => partition && partitionLabel(partition, species, '+'),
  },
  ...SYSTEM_OPTIONS,
  diagrams: {
    ...integrandOption('diagrams', 'with --partition: sample each connected diagram apart'),
    excludes: ['line'],
  },
  line: integrandOption('line', 'with a --partition of two cycles: sample the line between them'),
  estimator: {
    value: '<name>',
    help: 'smooth (default) or count, which a --model always has',
    read: (value) => ({ estimator: parseChoice('estimator', value, ['smooth', 'count']) }),
    write: ({ estimator }) => estimator,
  },
  placement: {
    value: '<name>',
    help: 'tree (default) or box',
    read: (value) => ({ placement: parseChoice('placement', value, ['tree', 'box']) }),
    write: ({ placement }) => placement,
  },
  area: {
    value: '<A>',
    help: "the area of the box in λ² (default: the paper's, or 6 per particle)",
    read: (value) => ({ area: parsePositive('area', value) }),
    write: ({ area }) => area,
  },
  ...ANGLE_OPTIONS,
  ...FLAVOUR_OPTIONS,
} satisfies Options<FlatSettings>;

const RANDOM_OPTIONS = {
  seed: {
    value: '<s>',
    help: 'a whole number (default: random)',
    read: (value) => ({ seed: parseInteger('seed', value, 0, Number.MAX_SAFE_INTEGER) }),
    write: ({ seed }) => seed,
  },
  stream: {
    value: '<j>',
    help: 'which independent random stream of the seed to use (default: 0)',
    read: (value) => ({ stream: parseInteger('stream', value, 0, PILOT_STREAM - 1) }),
    write: ({ stream }) => stream !== 0 && stream,
  },
} satisfies Options<FlatSettings>;

export const SETTING_OPTIONS: Options<FlatSettings> = { ...SUBJECT_OPTIONS, ...RANDOM_OPTIONS };

export const EFFORT_OPTIONS = {
  time: {
    ...durationOption(
      'time',
      'seconds',
      'how long to run, such as 30s, 1h30m or 2:00:00 (default: 20s)',
    ),
    excludes: ['samples'],
  },
  samples: {
    value: '<n>',
    help: 'the total for each partition: 2e7, or 211=4e6,31=9e6,…',
    read: (value) => ({ chunks: parseChunks(value) }),
    write: ({ chunks }) => chunks && samplesIn(chunks),
    text: samplesText,
  },
  error: {
    value: '<target>',
    help: 'run until the error is below this at every α',
    excludes: ['samples'],
    read: (value) => ({ error: parsePositive('error', value) }),
    write: ({ error }) => error,
  },
  engine: {
    value: '<name>',
    help: 'native (default) or ts',
    read: (value) => ({ engine: parseChoice('engine', value, ['native', 'ts']) }),
    write: ({ engine }) => engine,
  },
  threads: {
    value: '<n>',
    help: 'threads to use (default: all cores)',
    read: (value) => ({ threads: parseInteger('threads', value, 1, MAX_THREADS) }),
    write: ({ threads }) => threads,
  },
  checkpoint: durationOption(
    'checkpoint',
    'checkpointSeconds',
    'the time between saves (default: 60s)',
  ),
} satisfies Options<Effort>;

/** In the order in which a result lists them. */
export const SAMPLING_OPTIONS = {
  ...SUBJECT_OPTIONS,
  ...someOptions(EFFORT_OPTIONS, 'engine'),
  ...RANDOM_OPTIONS,
  ...EFFORT_OPTIONS,
};

export function optionsFor(request: FlatSettings & Partial<Effort>): Record<string, unknown> {
  return writeOptions<FlatSettings & Effort>(request, SAMPLING_OPTIONS);
}
