// A_N near the boson or fermion point, as a series in the distance a that allows odd powers.
import { covarianceOf, errorOf, linearCombination, type Measured } from '../../analysis/measured';
import { leastSquares, type Basis, type Datum } from './least-squares';
import type { PointExpansion, SeriesCoefficient } from './result';

const WINDOW = 1 / 4;
const NEAREST = 1 / 32;
/** a², a³, a³ ln a, a⁴ and a⁴ ln a. */
const LEAST_POINTS = 5;
/** With fewer, the term in a would take the place of a higher power that is needed more. */
const POINTS_FOR_SLOPE = 10;
const MAX_DEGREE = 10;

type BasisFunction = Basis[number];
const power = (k: number) => (a: number) => a ** k;
const logarithm = (k: number) => (a: number) => a ** k * Math.log(a);

export function reachesSmallAlpha(alpha: readonly number[]): boolean {
  return alpha.some((a) => a <= NEAREST) && alpha.filter((a) => a <= WINDOW).length >= LEAST_POINTS;
}

/**
 * Fits the `leading` terms and a⁴, a⁵, …, up to the first power where neither it nor the next
 * is needed. Looking at two keeps an even function's missing odd power from ending the series.
 * The truncation is the larger change from dropping the last power, or from adding a⁴ ln a, which
 * could otherwise pass for a³ ln a. `read` takes the wanted coefficient from the leading ones.
 */
function fitSeries(
  data: readonly Datum[],
  leading: Basis,
): (read: (parameters: Measured[]) => Measured) => SeriesCoefficient {
  // A_N has no term in a, but the noise of its samples has, and that is most of the noise.
  const slope = data.length >= POINTS_FOR_SLOPE ? [power(1)] : [];
  const fit = (degree: number, ...more: BasisFunction[]): Measured[] => {
    const powers = Array.from({ length: degree - 3 }, (_, k) => power(k + 4));
    return leastSquares(data, [...leading, ...slope, ...powers, ...more]).parameters;
  };
  const isNeeded = (degree: number): boolean => {
    const last = fit(degree).at(-1)!;
    return Math.abs(last.value) > 2 * errorOf(last);
  };
  const highest = Math.min(MAX_DEGREE, data.length - leading.length - slope.length + 2);
  let degree = 4;
  while (degree < highest && (isNeeded(degree) || isNeeded(degree + 1))) degree++;

  const fits = [fit(degree), fit(degree - 1), fit(degree, logarithm(4))];
  return (read) => {
    const [chosen, ...variants] = fits.map(read);
    const truncation = Math.max(...variants.map(({ value }) => Math.abs(value - chosen.value)));
    return {
      value: chosen.value,
      error: Math.hypot(errorOf(chosen), truncation),
      truncation,
      degree,
    };
  };
}

/** The `wanted` value, conditioned on a correlated one being `truth`. */
function conditioned(wanted: Measured, known: Measured, truth: number): Measured {
  const share = covarianceOf(wanted, known) / covarianceOf(known, known);
  return linearCombination([1, -share], [wanted, { ...known, value: known.value - truth }]);
}

/** Each datum has x = a, and y = A_N less its value at the point. */
export function expandAtPoint(data: readonly Datum[], predicted: number): PointExpansion {
  const near = data.filter(({ x }) => x <= WINDOW);
  const terms = [power(2), power(3), logarithm(3)];
  const [plain, withLogarithm] = [2, 3].map((count) => fitSeries(near, terms.slice(0, count)));
  const free = (k: number) => (found: Measured[]) => found[k];
  const held = (k: number) => (found: Measured[]) => conditioned(found[k], found[0], predicted);
  return {
    predicted,
    quadratic: plain(free(0)),
    cubic: plain(free(1)),
    logarithm: withLogarithm(free(2)),
    held: { cubic: plain(held(1)), logarithm: withLogarithm(held(2)) },
  };
}
