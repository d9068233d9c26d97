// The forms that are fitted over the whole range of α. Each adds terms to the minimal series.
import { covarianceOf, errorOf } from '../../analysis/measured';
import { fourierTerm, fourierVirial, PUBLISHED } from '../../theory/fourier';
import { leastBy } from '../../values/list';
import { goodnessOf } from './goodness';
import { leastSquares, type Basis, type Datum } from './least-squares';
import { resolvedData } from './points';
import type { FormFit, FormParameter } from './result';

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
function fitCurve(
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
  return resolvedData(data).filter(({ x }) => n > 3 || x <= 0.5);
}

/** The fit needs more distinct points than terms. */
export function fitForm(n: number, data: readonly Datum[], form: Form, terms: number): FormFit {
  const remainder = withoutMinimalSeries(n, distinctData(n, data));
  const fit = leastSquares(remainder, basisOf(n, form, terms));
  // The next term alone may be near 0, or of the other symmetry. A₃ shows no further term at all.
  const mostAdded = n > 3 && remainder.length >= terms + 2 ? 2 : 1;
  const longer = [...new Set([1, mostAdded])].map((added) =>
    leastSquares(remainder, basisOf(n, form, terms + added)),
  );
  const changes = fit.parameters.map(({ value }, k) =>
    leastBy(
      longer.map(({ parameters }) => parameters[k].value - value),
      (change) => -Math.abs(change),
    ),
  );
  const parameters = Object.fromEntries(
    fit.parameters.map((parameter, k): [string, FormParameter] => {
      const name = form === 'odd' ? `u${k + 3}` : `${'cdefghijklmn'[k]}${n}`;
      const published = (PUBLISHED as Record<string, FormParameter['published']>)[name];
      const truncation = Math.abs(changes[k]);
      const error = Math.hypot(errorOf(parameter), truncation);
      const measured = { value: parameter.value, error, truncation };
      return [name, { ...measured, ...(published && { published: { ...published } }) }];
    }),
  );
  const fitted = data.map(({ x }) => fitCurve(n, { form, parameters }, x));
  return {
    form,
    parameters,
    covariance: fit.parameters.map((a, i) =>
      fit.parameters.map((b, j) => covarianceOf(a, b) + changes[i] * changes[j]),
    ),
    ...goodnessOf(fit.residuals()),
    fitted,
    largestResidual: Math.max(...data.map(({ y }, i) => Math.abs(y.value - fitted[i]))),
  };
}
