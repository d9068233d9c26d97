import { fourierTerm, fourierVirial, PUBLISHED } from '../theory/fourier';

/** A₃ or A₄ from the published coefficients, whose errors the paper gives as uncorrelated. */
export function publishedVirial(n: 3 | 4, alpha: number): { value: number; error: number } {
  const terms = n === 3 ? [PUBLISHED.c3] : [PUBLISHED.c4, PUBLISHED.d4];
  const coefficients = terms.map(({ value }) => value);
  return {
    value: fourierVirial(n, alpha, coefficients),
    error: Math.hypot(...terms.map(({ error }, k) => error * fourierTerm(n, k, alpha))),
  };
}
