import type { FitResult } from '../analysis/fit/result';
import { checkOptions } from '../values/options';
import { parseInteger, type Numeric } from '../values/parse';
import { parsePath, type Path } from '../values/paths';

export interface FitOptions {
  /** The number of free coefficients in each form. 2 by default, the paper's c₄ and d₄. */
  terms?: Numeric;
}

/** Fits the virial coefficients in a run file, from A₃ on. */
export async function fit(file: Path, options?: FitOptions): Promise<FitResult> {
  const { terms = 2 } = checkOptions(options, ['terms']);
  const { MAX_TERMS } = await import('../analysis/fit/forms.js');
  const free = parseInteger('terms', terms, 1, MAX_TERMS);
  const { readRunFile } = await import('../store/file.js');
  const { fitData } = await import('../analysis/fit/data.js');
  return fitData(await readRunFile(parsePath('a run file', file)), free);
}
