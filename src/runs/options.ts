// The options that every method takes. A command's flags, its checks, the options of its result, the
// command that repeats it and Slurm's scripts all follow from such tables.
import type { EngineName } from '../engine/engine';
import type { StatisticsFields } from '../systems/system';
import { anglesOfAlpha, anglesOfTheta, type Angles } from '../values/angles';
import { InputError } from '../values/errors';
import { listText } from '../values/list-text';
import { isGiven, parseChoice, type Option, type Options } from '../values/options';
import { parseInteger, parsePositive } from '../values/parse';
import { parseDuration } from '../values/time';

export const MAX_THREADS = 1024;
export const MAX_FLAVOURS = 1000;
/** The streams of a seed are numbered below this. The one stream above them is for a method's own use. */
export const STREAM_COUNT = 2 ** 32 - 1;

/** How long a run goes on, and on what. */
export interface Effort {
  /** The wall time. */
  seconds?: number;
  error?: number;
  engine?: EngineName;
  threads?: number;
  /** The time between saves. */
  checkpointSeconds?: number;
}

/** The settings of any method, as its options give them. */
export interface SharedRequest extends StatisticsFields {
  /** What an option gives in place of `alpha`, until the statistics is known. */
  angles?: Angles;
  alpha?: number[];
  flavours?: number;
  seed?: number;
  stream?: number;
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

const readFlavours = (value: unknown): SharedRequest => ({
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
} satisfies Options<SharedRequest>;

export const FLAVOUR_OPTIONS = {
  flavours: {
    value: '<n>',
    help: "the number of internal states (default: the run file's, or 1)",
    excludes: ['flavors'],
    read: readFlavours,
    write: ({ flavours }) => flavours !== 1 && flavours,
  },
  flavors: { value: '<n>', help: 'the same as --flavours', read: readFlavours },
} satisfies Options<SharedRequest>;

export const RANDOM_OPTIONS = {
  seed: {
    value: '<s>',
    help: 'a whole number (default: random)',
    read: (value) => ({ seed: parseInteger('seed', value, 0, Number.MAX_SAFE_INTEGER) }),
    write: ({ seed }) => seed,
  },
  stream: {
    value: '<j>',
    help: 'which independent random stream of the seed to use (default: 0)',
    read: (value) => ({ stream: parseInteger('stream', value, 0, STREAM_COUNT - 1) }),
    write: ({ stream }) => stream !== 0 && stream,
  },
} satisfies Options<SharedRequest>;

export const EFFORT_OPTIONS = {
  time: {
    ...durationOption(
      'time',
      'seconds',
      'how long to run, such as 30s, 1h30m or 2:00:00 (default: 20s)',
    ),
    excludes: ['samples'],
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

/** Hidden options that are read only to say why they cannot serve this `noun`. */
export function refusedOptions(
  noun: string,
  table: Options,
  advice: Record<string, string>,
): Options {
  const refused = Object.entries(advice).map(([name, reason]) => {
    const read = (value: unknown): object => {
      if (isGiven(value)) throw new InputError(`${name} cannot serve ${noun}: ${reason}`);
      return {};
    };
    return [name, { value: table[name].value, help: reason, isHidden: true, read }];
  });
  return Object.fromEntries(refused);
}
