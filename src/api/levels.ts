import type { AnyLevelsResult, LevelsResult, ModelLevelsResult } from '../methods/twisted/types';
import type { Numeric } from '../values/parse';
import { parseLevelsOptions } from './options/run';
import type { Progress } from './options/types';
import { runChecked, type Ending } from './run';
import type { TrapOptions } from './trap';

type NotForLevels =
  | 'model'
  | 'temperature'
  | 'profiles'
  | 'covariance'
  | 'quantities'
  | 'against'
  | 'error'
  | 'onProgress';

/**
 * The options of `trap` that make sense for the levels. The run chooses its own temperatures.
 * @example
 * const options: LevelsOptions = { particles: 6, flavours: 3, alpha: '2/3', time: '10m' };
 */
export interface LevelsOptions extends Omit<TrapOptions, NotForLevels> {
  /** Runs until half the width of the ground state's interval is below this at every α. */
  error?: Numeric;
  onProgress?: (progress: Progress<LevelsResult>) => unknown;
}

interface ModelLevelsOptions extends Omit<LevelsOptions, 'onProgress' | 'flavours' | 'flavors'> {
  /** Non-abelian anyons: "ising", "fibonacci" or "su2:k". */
  model: string;
  onProgress?: (progress: Progress<ModelLevelsResult>) => unknown;
}

/**
 * Gives intervals for the ground state of a few anyons in a harmonic trap, and for the lowest level
 * of each angular momentum and multiplet. Non-abelian anyons have a total spin in place of a multiplet.
 * @example
 * const { groundState } = await levels({ particles: 5, alpha: 0.5, time: '1m' });
 * console.log(groundState[0].lower, groundState[0].upper);
 */
export function levels(options: ModelLevelsOptions): Promise<ModelLevelsResult & Ending>;
export function levels(options?: LevelsOptions): Promise<LevelsResult & Ending>;
export async function levels(
  options?: LevelsOptions | ModelLevelsOptions,
): Promise<AnyLevelsResult & Ending> {
  return runChecked(parseLevelsOptions(options));
}
