// The forms that are fitted over the whole range of α. Each adds terms to the minimal series.
import { fourierTerm, fourierVirial, PUBLISHED } from '../../theory/fourier';
import { covarianceOf, errorOf } from '../measured';
import { goodnessOf } from './goodness';
import { leastSquares, type Basis, type Datum } from './least-squares';
import type { FormFit, Parameter } from './result';

export const MAX_TERMS = 12;

type Form = FormFit['form'];

/** sin(θ/2) goes as |α| at the boson point and is even at the fermion point. */
function oddTerm(index: number, alpha: number): number {
  const half = (Math.PI * alpha) / 2;
  return Math.sin(half) ** (3 + index) * Math.cos(half) ** 4;
}

export function basisOf(n: number, form: Form, terms: number): Basis {
  return Array.from(
    { length: terms },
    (_, k) => (alpha: number) => (form === 'odd' ? oddTerm(k, alpha) : fourierTerm(n, k, alpha)),
  );
}

/** The fitted A_N at any α. */
export function fitCurve(
  n: number,
  { form, parameters }: Pick<FormFit, 'form' | 'parameters'>,
  alpha: number,
): number {
  const values = Object.values(parameters).map(({ value }) => value);
  return basisOf(n, form, values.length).reduce(
    (sum, term, k) => sum + values[k] * term(alpha),
    fourierVirial(n, alpha),
  );
}

export function withoutMinimalSeries(n: number, data: readonly Datum[]): Datum[] {
  return data.map(({ x, y }) => ({ x, y: { ...y, value: y.value - fourierVirial(n, x) } }));
}

/** A₃ is even about α = ½, so half of its points say nothing new. */
export function distinctData(n: number, data: readonly Datum[]): Datum[] {
  return data.filter(({ x }) => n > 3 || x <= 0.5);
}

export function fitForm(n: number, data: readonly Datum[], form: Form, terms: number): FormFit {
  const fit = leastSquares(withoutMinimalSeries(n, distinctData(n, data)), basisOf(n, form, terms));
  const parameters = Object.fromEntries(
    fit.parameters.map((parameter, k): [string, Parameter] => {
      const name = form === 'odd' ? `u${k + 3}` : `${'cdefghijklmn'[k]}${n}`;
      const published = (PUBLISHED as Record<string, Parameter['published']>)[name];
      const measured = { value: parameter.value, error: errorOf(parameter) };
      return [name, { ...measured, ...(published && { published: { ...published } }) }];
    }),
  );
  const fitted = data.map(({ x }) => fitCurve(n, { form, parameters }, x));
  return {
    form,
    parameters,
    covariance: fit.parameters.map((a) => fit.parameters.map((b) => covarianceOf(a, b))),
    ...goodnessOf(fit.residuals),
    fitted,
    largestResidual: Math.max(...data.map(({ y }, i) => Math.abs(y.value - fitted[i]))),
  };
}
