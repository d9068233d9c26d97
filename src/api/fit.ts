import type { FitResult } from '../analysis/fit/result';
import { summed } from '../samples/tally';
import { checkOptions } from '../values/options';
import { parseInteger, type Numeric } from '../values/parse';
import { inTurns } from '../values/steps';
import { parseSource, type RunSource } from './source';

export interface FitOptions {
  /** The number of free coefficients in each form. 2 by default, the paper's c₄ and d₄. */
  terms?: Numeric;
}

/** Fits the virial coefficients of a run, from A₃ on. */
export async function fit(run: RunSource, options?: FitOptions): Promise<FitResult> {
  const { terms = 2 } = checkOptions(options, ['terms']);
  const { MAX_TERMS } = await import('../analysis/fit/forms');
  const free = parseInteger('terms', terms, 1, MAX_TERMS);
  const { readSource } = await import('../store/file');
  const { fitData } = await import('../analysis/fit/data');
  return inTurns(fitData(summed(await readSource(parseSource('a run file', run))), free));
}
