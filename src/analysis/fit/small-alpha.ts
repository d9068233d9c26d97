// A_N near the boson or fermion point, as a series in the distance a that allows odd powers.
import { errorOf, type Measured } from '../measured';
import { leastSquares, type Basis, type Datum } from './least-squares';
import type { PointExpansion, SeriesCoefficient } from './result';

const WINDOW = 1 / 4;
const NEAREST = 1 / 32;
/** a², a³, a³ ln a, a⁴ and a⁴ ln a. */
const LEAST_POINTS = 5;
const MAX_DEGREE = 10;

type Term = Basis[number];
const power = (k: number) => (a: number) => a ** k;
const logarithm = (k: number) => (a: number) => a ** k * Math.log(a);

export function reachesSmallAlpha(alpha: readonly number[]): boolean {
  return alpha.some((a) => a <= NEAREST) && alpha.filter((a) => a <= WINDOW).length >= LEAST_POINTS;
}

/**
 * Fits the `leading` terms and a⁴, a⁵, …, up to the first power where neither it nor the next
 * is needed. Looking at two keeps an even function's missing odd power from ending the series.
 * The truncation is the larger change from dropping the last power, or from adding a⁴ ln a, which
 * could otherwise pass for a³ ln a.
 */
function fitSeries(data: readonly Datum[], leading: Basis): SeriesCoefficient[] {
  const fit = (degree: number, ...more: Term[]): Measured[] => {
    const powers = Array.from({ length: degree - 3 }, (_, k) => power(k + 4));
    return leastSquares(data, [...leading, ...powers, ...more]).parameters;
  };
  const isNeeded = (degree: number): boolean => {
    const last = fit(degree).at(-1)!;
    return Math.abs(last.value) > 2 * errorOf(last);
  };
  const highest = Math.min(MAX_DEGREE, data.length - leading.length + 2);
  let degree = 4;
  while (degree < highest && (isNeeded(degree) || isNeeded(degree + 1))) degree++;

  const chosen = fit(degree);
  const variants = [fit(degree - 1), fit(degree, logarithm(4))];
  return leading.map((_, k) => {
    const { value } = chosen[k];
    const truncation = Math.max(...variants.map((variant) => Math.abs(variant[k].value - value)));
    return { value, error: Math.hypot(errorOf(chosen[k]), truncation), truncation, degree };
  });
}

/** Each datum has x = a, and y = A_N less its value at the point. */
export function expandAtPoint(data: readonly Datum[], predicted: number): PointExpansion {
  const near = data.filter(({ x }) => x <= WINDOW);
  const beyond = near.map(({ x, y }) => ({ x, y: { ...y, value: y.value - predicted * x ** 2 } }));
  const [quadratic, cubic] = fitSeries(near, [power(2), power(3)]);
  return {
    predicted,
    quadratic,
    cubic,
    logarithm: fitSeries(near, [power(2), power(3), logarithm(3)])[2],
    held: {
      cubic: fitSeries(beyond, [power(3)])[0],
      logarithm: fitSeries(beyond, [power(3), logarithm(3)])[1],
    },
  };
}
