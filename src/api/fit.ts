import type { FitResult } from '../gas/fit/result';
import { asClusterRun } from '../methods/cluster/run';
import { summed } from '../paths/sums';
import { checkScope, type Scope } from '../runs/scope';
import type { Numeric } from '../values/parse';
import { inTurns } from '../values/steps';
import { FIT_OPTIONS } from './options/commands';
import { readCall } from './options/shared';
import { dataOf, parseSource, type RunSource } from './source';

const FIT_SCOPE: Scope = {
  single: true,
  mixture: 'its forms are those of one species',
  model: 'its forms are those of abelian anyons',
};

/**
 * How to fit.
 * @example
 * const options: FitOptions = { terms: 4 };
 */
export interface FitOptions {
  /** The number of free coefficients in each form. 2 by default, the paper's c₄ and d₄. */
  terms?: Numeric;
}

/**
 * Fits the virial coefficients of a run, from A₃ on.
 * @example
 * const { A } = await fit('record', { terms: 4 });
 * console.log(A[4].fits[1].parameters.c4);
 */
export async function fit(run: RunSource, options?: FitOptions): Promise<FitResult> {
  const { terms } = readCall(options, FIT_OPTIONS);
  const data = summed(asClusterRun(await dataOf(parseSource('a run file', run)), 'fit'));
  checkScope('fit', FIT_SCOPE, data.settings.system);
  // Loaded late, as it brings a matrix library.
  const { fitData } = await import('../gas/fit/data');
  return inTurns(fitData(data, terms));
}
