// The error analysis of the paper's section on Monte Carlo results.
import { errorOf, exactly } from '../../analysis/measured';
import { PUBLISHED } from '../../theory/fourier';
import { basisOf, withoutMinimalSeries } from './forms';
import { leastSquares, type Datum, type LinearFit } from './least-squares';
import type { PaperMethodFit } from './result';

function fitEvenly(data: readonly Datum[], terms: number): LinearFit {
  return leastSquares(data, basisOf(4, 'fourier', terms), () => 1);
}

function misfit(data: readonly Datum[], terms: number): number {
  return fitEvenly(data, terms)
    .residuals()
    .reduce((sum, { value }) => sum + value ** 2, 0);
}

/** From both parts of A₄ on an even grid of α. */
export function fitAsThePaper(
  alpha: readonly number[],
  real: readonly number[],
  imaginary: readonly number[],
): PaperMethodFit {
  const dataOf = (values: readonly number[]): Datum[] =>
    alpha.map((x, i) => ({ x, y: exactly(values[i]) }));
  const signal = withoutMinimalSeries(4, dataOf(real));
  const noise = dataOf(imaginary);
  // Fitting two terms to the imaginary part is taken to lower χ² by 2. Independent errors of this
  // size then give the changes of c₄ and d₄ that raise χ² by 1.
  const scale = Math.sqrt(Math.max(0, misfit(noise, 0) - misfit(noise, 2)) / 2);
  const scaled = signal.map(({ x, y: { value } }, i) => ({
    x,
    y: { value, shifts: Float64Array.from(alpha, (_, k) => (k === i ? scale : 0)) },
  }));
  const [c4, d4] = fitEvenly(scaled, 2).parameters;
  return {
    c4: { value: c4.value, error: errorOf(c4), published: { ...PUBLISHED.c4 } },
    d4: { value: d4.value, error: errorOf(d4), published: { ...PUBLISHED.d4 } },
    chiSquared: {
      minimal: { value: misfit(signal, 0) / misfit(noise, 0), published: 30 },
      twoTerms: { value: misfit(signal, 2) / misfit(noise, 2), published: 3.35 },
      twoTermsUnfittedScale: { value: misfit(signal, 2) / misfit(noise, 0), published: 1.18 },
    },
  };
}
