// The public types of the options that several functions share.
import type { EngineName } from '../../engine/engine';
import type { Estimator, Placement } from '../../engine/problem';
import type { Result } from '../../methods/cluster/types';
import type { TrapQuantity } from '../../methods/thermal/quantities';
import type { Numeric, NumericList } from '../../values/parse';
import type { Path } from '../../values/paths';

/**
 * What to report of a run's data.
 * @example
 * await show('a4.json', { alpha: ['1/3', 0.5], flavours: 2, plot: 'a4.pdf' });
 */
export interface ViewOptions {
  /** In [0, 1]. For non-abelian anyons it is the extra phase: any number, modulo 2, and 0 by default. */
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

export interface TrapDisplayOptions {
  /** What the plot of a trap shows, and on the command line its tables. The result has every quantity. */
  quantities?: TrapQuantity | readonly TrapQuantity[];
  /** The axis of a trap's plot. By default the one with more values. */
  against?: 'alpha' | 'temperature';
}

/**
 * What to report of a run file. Only a trap takes `temperature`, `quantities` and `against`.
 * @example
 * const options: ShowOptions = { temperature: 1, quantities: ['entropy'], plot: 'entropy.pdf' };
 */
export interface ShowOptions extends ViewOptions, TrapDisplayOptions {
  /** Some of the temperatures that the file holds. All of them by default. */
  temperature?: NumericList;
}

/**
 * A report from a run, about twice a second once every partition has samples, and more rarely where reports are slow.
 * @example
 * await run({ onProgress: ({ seconds, error }) => console.log(seconds, error) });
 */
export interface Progress<Outcome = Result> {
  /** Wall time since the sampling began. */
  seconds: number;
  /** An estimate, once there is one. */
  secondsLeft: number | undefined;
  /** Over all partitions, with those of a resumed file. */
  samples: number;
  /** The largest over α, of the highest A_N, of G_P, of a trap's energy or of the ground state, once there is one. Where it is slow to find, it lags behind. */
  error: number | undefined;
  /** Analyses the samples as they were at this report. */
  result(): Outcome;
}

/**
 * A number may also be text as on the command line, or a bigint, and a list a typed array.
 * @example
 * const options: RunOptions = { order: 5, alpha: '0:1:1/8', time: '10m', out: 'a5.json' };
 */
export interface RunOptions extends ViewOptions {
  /** Reports every order up to this one. 4 by default. */
  order?: Numeric;
  /** Samples one partition, in place of `order`: "2+1+1" or [2, 1, 1], and in a mixture "2a+1b". */
  partition?: NumericList;
  /** A mixture of up to 4 species, whose couplings are the products of these integers. */
  charges?: NumericList;
  /** In place of `charges`: a symmetric matrix of integers, as rows or as "1,2;2,1". */
  coupling?: string | readonly NumericList[];
  /** The mass of each species. All 1 by default. */
  masses?: NumericList;
  /** Non-abelian anyons: "ising", "fibonacci" or "su2:k", of up to 6 particles. Their estimator is `count`. */
  model?: string;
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
  /** `smooth`, the default, is the most precise. `count` gives any α after the run. */
  estimator?: Estimator;
  /** `tree`, the default, works in the infinite plane. `box` is biased by its `area`, in λ². */
  placement?: Placement;
  area?: Numeric;
  /** The native one by default, if its binary loads. */
  engine?: EngineName;
  /** All cores by default. */
  threads?: Numeric;
  /** Random by default. */
  seed?: Numeric;
  /** Picks one of the seed's independent random streams. */
  stream?: Numeric;
  /** A run file to write, and to go on from if it exists. */
  out?: Path;
  /** The time between saves. 60 s by default. */
  checkpoint?: Numeric;
  /** Ends the run early, with the result so far. */
  signal?: AbortSignal;
  /** The run waits for a promise that it returns, and rejects if it throws. */
  onProgress?: (progress: Progress) => unknown;
}
