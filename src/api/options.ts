// The options that several public functions share.
import type { Result, View } from '../analysis/result';
import { partitionLabel } from '../combinatorics/partitions';
import { CHUNK_SAMPLES } from '../engine/bins';
import type { EngineName } from '../engine/engine';
import { MAX_PARTICLES, type Estimator, type Placement } from '../engine/problem';
import { MAX_FLAVOURS, PILOT_STREAM, type Chunks, type Settings } from '../samples/data';
import type { RunRequest } from '../sampling/run';
import { MAX_THREADS } from '../sampling/threads';
import { parseAngles } from '../values/angles';
import { InputError, refuse } from '../values/errors';
import {
  atMostOne,
  checkOptions,
  MIXTURE_OPTIONS,
  optional,
  parseChoice,
  parseFlag,
} from '../values/options';
import {
  isList,
  parseInteger,
  parsePositive,
  type Numeric,
  type NumericList,
} from '../values/parse';
import { parseOptionalPath, promisesOtherKind, type Path } from '../values/paths';
import { parseCharges, parseCoupling, parseCycles, parseMasses } from '../values/species';
import { parseDuration } from '../values/time';
import { parsePlot, type Plot } from './plot';

/** What to report of a run's data. */
export interface ViewOptions {
  /** In [0, 1]. */
  alpha?: NumericList;
  /** Any angle in radians, such as "-pi/3", in place of `alpha`. */
  theta?: NumericList;
  /** The number of internal states. That of the run file by default, or 1. */
  flavours?: Numeric;
  /** The same. */
  flavors?: Numeric;
  /** Adds the covariance across α to each estimate. */
  covariance?: boolean;
  /** An SVG, PNG or PDF file, to draw each coefficient against α. */
  plot?: Path;
}

export interface Progress {
  /** Wall time since this call began. */
  seconds: number;
  /** An estimate, once there is one. */
  secondsLeft: number | undefined;
  /** Over all partitions, with those of a resumed file. */
  samples: number;
  /** The largest over α, of the highest A_N or of G_P, once there is one. */
  error: number | undefined;
  /** Analyses the samples as they were at this report. */
  result(): Result;
}

export interface RunOptions extends ViewOptions {
  /** Reports every order up to this one. 4 by default. */
  order?: Numeric;
  /** Samples one partition, in place of `order`: "2+1+1" or [2, 1, 1], and in a mixture "2a+1b". */
  partition?: NumericList;
  /** A mixture of up to 4 species, whose couplings are the products of these integers. */
  charges?: NumericList;
  /** In place of `charges`: a symmetric matrix of integers, as rows or as "1,2;2,1". */
  coupling?: string | readonly NumericList[];
  /** Of each species. All 1 by default. */
  masses?: NumericList;
  /** With `partition`: samples each connected diagram apart. */
  diagrams?: boolean;
  /** With a `partition` of two cycles: samples the line between them. */
  line?: boolean;
  /** Seconds, or text such as "10m". 20 s unless `samples` or `error` is given. */
  time?: Numeric;
  /** The total for each partition: one number, or one for each label. */
  samples?: Numeric | Readonly<Record<string, Numeric>>;
  /** Runs until the error of the highest A_N, or of G_P, is below this at every α. */
  error?: Numeric;
  estimator?: Estimator;
  placement?: Placement;
  area?: Numeric;
  engine?: EngineName;
  threads?: Numeric;
  seed?: Numeric;
  /** Picks one of the seed's independent random streams. */
  stream?: Numeric;
  /** A run file to write, and to go on from if it exists. */
  out?: Path;
  /** The time between saves. 60 s by default. */
  checkpoint?: Numeric;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => unknown;
}

/** Checked `RunOptions`. */
export interface CheckedRun extends Omit<RunRequest, 'onProgress' | 'onWarning'> {
  view: View;
  plot?: Plot;
  onProgress?: RunOptions['onProgress'];
}

export const VIEW_OPTIONS = ['alpha', 'theta', 'flavours', 'covariance', 'plot'];
// prettier-ignore
export const RUN_OPTIONS = [
  'order', 'partition', ...MIXTURE_OPTIONS, 'diagrams', 'line', 'time', 'samples', 'error', ...VIEW_OPTIONS, 'estimator',
  'placement', 'area', 'engine', 'threads', 'seed', 'stream', 'out', 'checkpoint', 'signal', 'onProgress',
];

const DEFAULT_SECONDS = 20;
/** Each quantity gets the square of this many numbers. */
const MAX_CORRELATED_ALPHAS = 1025;
const MAX_SAMPLES = 1e15;

type Given = Record<string, unknown>;

function parseSampledPartition(value: unknown): ReturnType<typeof parseCycles> {
  return parseCycles(value, 2, MAX_PARTICLES);
}

function parseChunks(value: unknown): Chunks {
  const chunksOf = (samples: unknown, least: number): number =>
    Math.ceil(parseInteger('samples', samples, least, MAX_SAMPLES) / CHUNK_SAMPLES);
  let entries: unknown[][];
  if (typeof value === 'string' && value.includes('='))
    entries = value
      .trim()
      .replace(/[,;]$/, '')
      .replace(/\s*=\s*/g, '=')
      .split(/[,;\s]+(?=[^,;\s=]+=)/)
      .map((entry) => entry.split('='));
  else if (typeof value === 'object' && value !== null && !isList(value))
    entries = Object.entries(value);
  else return chunksOf(value, 1);
  if (entries.some((entry) => entry.length !== 2))
    refuse('samples', 'a number or a list such as 211=4e6,31=9e6', value);
  const chunks = new Map(
    entries.map(([label, samples]) => {
      const { partition, species } = parseSampledPartition(label);
      return [partitionLabel(partition, species), chunksOf(samples, 0)];
    }),
  );
  if (chunks.size < entries.length)
    refuse('samples', 'a list that names each partition once', value);
  return chunks;
}

function parseSettings(given: Given): Partial<Settings> {
  const settings: Partial<Settings> = {
    order: optional(given.order, (value) => parseInteger('order', value, 2, MAX_PARTICLES)),
    coupling: optional(given.charges, parseCharges) ?? optional(given.coupling, parseCoupling),
    masses: optional(given.masses, parseMasses),
    ...optional(given.partition, parseSampledPartition),
    integrand: (['diagrams', 'line'] as const).filter((name) => parseFlag(name, given[name]))[0],
    estimator: optional(given.estimator, (value) =>
      parseChoice<Estimator>('estimator', value, ['smooth', 'count']),
    ),
    placement: optional(given.placement, (value) =>
      parseChoice<Placement>('placement', value, ['tree', 'box']),
    ),
    area: optional(given.area, (value) => parsePositive('area', value)),
    alpha: parseAngles(given),
    flavours: parseFlavours(given.flavours),
    seed: optional(given.seed, (value) => parseInteger('seed', value, 0, Number.MAX_SAFE_INTEGER)),
    stream: optional(given.stream, (value) => parseInteger('stream', value, 0, PILOT_STREAM - 1)),
  };
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}

export function parseFlavours(value: unknown): number | undefined {
  return optional(value, (given) => parseInteger('flavours', given, 1, MAX_FLAVOURS));
}

/** For an `out` whose name promises a printed result. */
export function namingWarnings(out: string | undefined): string[] {
  if (out === undefined || !promisesOtherKind(out, /\.json$/i)) return [];
  return [`${out} is a run file in JSON, despite its name: "show" with --format prints its result`];
}

export function parseView(given: Given): View {
  const [alpha, covariance] = [parseAngles(given), parseFlag('covariance', given.covariance)];
  if (covariance && alpha && alpha.length > MAX_CORRELATED_ALPHAS) {
    throw new InputError(
      `covariance takes up to ${MAX_CORRELATED_ALPHAS} values of alpha, not ${alpha.length}`,
    );
  }
  return { alpha, flavours: parseFlavours(given.flavours), covariance };
}

export function parseRunOptions(options: unknown): CheckedRun {
  const given = checkOptions(options, RUN_OPTIONS);
  atMostOne(given, 'order', 'partition');
  atMostOne(given, 'charges', 'coupling');
  atMostOne(given, 'diagrams', 'line');
  atMostOne(given, 'time', 'samples');
  atMostOne(given, 'error', 'samples');
  const { signal, onProgress } = given;
  if (signal !== undefined && !(signal instanceof AbortSignal))
    refuse('signal', 'an AbortSignal', signal);
  if (onProgress !== undefined && typeof onProgress !== 'function')
    refuse('onProgress', 'a function', onProgress);
  if (given.checkpoint !== undefined && given.out === undefined) {
    throw new InputError('checkpoint needs out, the file to save to');
  }
  const openEnded = given.samples !== undefined || given.error !== undefined;
  const out = parseOptionalPath('out', given.out);
  return {
    settings: parseSettings(given),
    view: parseView(given),
    target: {
      seconds:
        optional(given.time, (value) => parseDuration('time', value)) ??
        (openEnded ? Infinity : DEFAULT_SECONDS),
      chunks: optional(given.samples, parseChunks),
      error: optional(given.error, (value) => parsePositive('error', value)),
    },
    engine: optional(given.engine, (value) =>
      parseChoice<EngineName>('engine', value, ['native', 'ts']),
    ),
    threads: optional(given.threads, (value) => parseInteger('threads', value, 1, MAX_THREADS)),
    out,
    plot: parsePlot(given.plot, [out]),
    checkpointSeconds: optional(given.checkpoint, (value) => parseDuration('checkpoint', value)),
    signal,
    onProgress: onProgress as RunOptions['onProgress'],
  };
}
