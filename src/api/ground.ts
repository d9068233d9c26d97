import type { GroundResult } from '../methods/trial/types';
import type { Numeric, NumericList } from '../values/parse';
import { parseGroundOptions } from './options/run';
import type { Progress, RunOptions } from './options/types';
import { runChecked, type Ending } from './run';

type Shared =
  | 'theta'
  | 'flavors'
  | 'engine'
  | 'threads'
  | 'seed'
  | 'stream'
  | 'out'
  | 'checkpoint'
  | 'plot'
  | 'signal';

/**
 * The cases are all combinations of `particles`, `alpha` and `coulomb`.
 * @example
 * const options: GroundOptions = { particles: '3:15', flavours: 3, alpha: '1/3', time: '1h' };
 */
export interface GroundOptions extends Pick<RunOptions, Shared> {
  /** From 2 to 50. 8 by default. */
  particles?: NumericList;
  /** From −1 to 1. ½ by default. */
  alpha?: NumericList;
  /** The g of the repulsion g/r, from 0 to 20 in the trap's units. 0 by default. */
  coulomb?: NumericList;
  /** The number of internal states, up to 4. 1 by default. */
  flavours?: Numeric;
  /** Adds the radial density and the distribution of pair distances. */
  profiles?: boolean;
  /** For all cases together, in seconds or as text such as "10m". By default it grows with the job. */
  time?: Numeric;
  /** In place of a time: the total for every case, or a list with one for each. */
  samples?: NumericList;
  /** Runs until the error of every `energy` is below this, or stops falling. */
  error?: Numeric;
  /** Shares out the cases between so many streams, and searches those of `stream`. */
  shares?: Numeric;
  onProgress?: (progress: Progress<GroundResult>) => unknown;
}

/**
 * Searches for the ground state of up to 50 anyons in a harmonic trap. It gives an upper bound on its energy, and an estimate.
 * @example
 * const { states } = await ground({ particles: 12, alpha: ['1/3', '1/2'], time: '20s' });
 * for (const { alpha, upper, energy } of states) console.log(alpha, upper.value, energy?.value);
 */
export async function ground(options?: GroundOptions): Promise<GroundResult & Ending> {
  return runChecked(parseGroundOptions(options));
}
