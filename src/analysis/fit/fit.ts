import type { Numeric } from '../../run/options';
import { checkOptions, parseInteger } from '../../run/parse';
import type { FitResult } from './result';

export interface FitOptions {
  /** The number of free coefficients in each form. 2 by default, the paper's c₄ and d₄. */
  terms?: Numeric;
}

/** Fits the virial coefficients in a run file, from A₃ on. */
export async function fit(file: string, options?: FitOptions): Promise<FitResult> {
  const { terms = 2 } = checkOptions(options, ['terms']);
  const { MAX_TERMS } = await import('./forms.js');
  const free = parseInteger('terms', terms, 1, MAX_TERMS);
  const { readRunFile } = await import('../../run/store/index.js');
  const { fitData } = await import('./data.js');
  return fitData(await readRunFile(file), free);
}
