import type { TrapResult } from '../methods/thermal/types';
import type { Numeric, NumericList } from '../values/parse';
import { parseTrapOptions } from './options/run';
import type { Progress, RunOptions, TrapDisplayOptions } from './options/types';
import { runChecked, type Ending } from './run';

export interface TrapSystemOptions {
  /** The number of anyons in the trap, from 2 to 8. 4 by default. */
  particles?: Numeric;
  /** In ħω/k. By default one, from 0.5 to 1.5 by the number of particles. A resumed run gives its time to these, and shows the file's others too. */
  temperature?: NumericList;
  /** Adds the radial density and the distribution of pair distances. */
  profiles?: boolean;
}

type Shared =
  | 'model'
  | 'alpha'
  | 'theta'
  | 'flavours'
  | 'flavors'
  | 'time'
  | 'samples'
  | 'estimator'
  | 'engine'
  | 'threads'
  | 'seed'
  | 'stream'
  | 'out'
  | 'checkpoint'
  | 'covariance'
  | 'plot'
  | 'signal';

/**
 * The system, and those options of `run` that make sense in a trap.
 * @example
 * const options: TrapOptions = { particles: 4, temperature: [0.5, 1, 2], alpha: ['1/3', '1/2'] };
 */
export interface TrapOptions
  extends TrapSystemOptions, TrapDisplayOptions, Pick<RunOptions, Shared> {
  /** The α to sample, where `alpha` shows only some of them. */
  sampledAlpha?: NumericList;
  /** Runs until the error of the energy is below this at every temperature and α. */
  error?: Numeric;
  onProgress?: (progress: Progress<TrapResult>) => unknown;
}

/**
 * Computes the thermodynamics of a few anyons in a harmonic trap. For their ground state see `levels`, and for a wide cloud of many `eos`.
 * @example
 * const { groundState } = await trap({ particles: 3, temperature: 0.25, alpha: 0.5, time: '10s' });
 * console.log(groundState.lower.value[0], groundState.upper.value[0]);
 */
export async function trap(options?: TrapOptions): Promise<TrapResult & Ending> {
  return runChecked(parseTrapOptions(options));
}
