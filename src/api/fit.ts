import type { FitResult } from '../analysis/fit/result';
import { planeRunFor, type PlaneScope } from '../runs/scope';
import { summed } from '../runs/sums';
import type { Numeric } from '../values/parse';
import { inTurns } from '../values/steps';
import { FIT_OPTIONS } from './options/commands';
import { readCall } from './options/shared';
import { dataOf, parseSource, type RunSource } from './source';

const FIT_SCOPE: PlaneScope = {
  places: ['plane'],
  statistics: ['single'],
  advice: 'its forms are those of one species',
  modelAdvice: 'its forms are those of abelian anyons',
  placeAdvice: 'it has no virial coefficients',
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
  const data = summed(planeRunFor('fit', FIT_SCOPE, await dataOf(parseSource('a run file', run))));
  // Loaded late, as it brings a matrix library.
  const { fitData } = await import('../analysis/fit/data');
  return inTurns(fitData(data, terms));
}
