// Approximants of the excess free energy from A₃ on.
//
// The gas has a ground-state energy, so φ(x)/x tends to a constant. Each approximant writes φ/x as a
// ratio of polynomials in a variable u, which goes from 0 to 1 as x goes from 0 to ∞.
import { times } from '../../theory/numerics';
import { median } from '../../values/list';
import type { Excess } from './excess';
import { addedBy } from './gas';
import { padeOf, valuesAt, type Rational } from './pade';

interface Variable {
  /** u and its first two derivatives, at y = x/scale. */
  at(y: number): [number, number, number];
  /** The coefficient of uⁿ in y, for n ≥ 1. */
  inverse(n: number): number;
}

const RATIO: Variable = {
  at: (y) => [y / (1 + y), 1 / ((1 + y) * (1 + y)), -2 / ((1 + y) * (1 + y) * (1 + y))],
  inverse: () => 1,
};

const EXPONENTIAL: Variable = {
  at(y) {
    const rest = Math.exp(-y);
    return [-Math.expm1(-y), rest, -rest];
  },
  inverse: (n) => 1 / n,
};

/** y/√(1 + y²). */
const SINE: Variable = {
  at(y) {
    const root = Math.sqrt(1 + y * y);
    const slope = 1 / (root * root * root);
    return [y / root, slope, (-3 * y * slope) / (root * root)];
  },
  inverse: (n) => (n === 1 ? 1 : n === 2 ? 0 : (SINE.inverse(n - 2) * (n - 2)) / (n - 1)),
};

/** y/(1 + √(1 + y²)), which maps the plane, cut along the imaginary axis, to a disc. */
const CONFORMAL: Variable = {
  at(y) {
    const root = Math.sqrt(1 + y * y);
    const slope = 1 / (root * (1 + root));
    return [y / (1 + root), slope, (-slope * slope * y * (1 + 2 * root)) / root];
  },
  inverse: (n) => 2 * (n % 2),
};

/** The series of the anyon gas converges up to x of 2 or 3, and that of the Bose gas up to 2π. */
const SCALES = [2, 4, 8];

/** A denominator that falls below this at any density has a pole on the axis or beside it. */
const LEAST_DENOMINATOR = 0.2;
const POLE_GRID = Array.from({ length: 65 }, (_, k) => k / 64);
/** With fewer than this the polynomials, which have no pole, join them. */
const LEAST_APPROXIMANTS = 6;
/** One that lies this many median deviations from the median is pulled by a pole off the axis. */
const OUTLIER = 6;
const COMPARED_DENSITY = 4;

export interface Form {
  variable: Variable;
  scale: number;
  poles: number;
}

/** That of φ/(x u). `coefficients` are A_N − A_N(bosons), indexed by N. */
function rationalOf(
  { variable, scale, poles }: Form,
  coefficients: readonly number[],
): Rational | undefined {
  const own = coefficients.slice(3);
  const x = [0, ...own.map((_, k) => scale * variable.inverse(k + 1))];
  let [series, power] = [own.map(() => 0), x];
  own.forEach((A, k) => {
    series = series.map((sum, n) => sum + (A / (k + 2)) * power[n + 1]);
    power = times(power, x);
  });
  return padeOf(series, poles);
}

function excessOf({ variable, scale }: Form, { numerator, denominator }: Rational): Excess {
  const raised = [0, ...numerator];
  return (x) => {
    const y = x / scale;
    const [u, du, ddu] = variable.at(y);
    const [p, dp, ddp] = valuesAt(raised, u);
    const [q, dq, ddq] = valuesAt(denominator, u);
    const R = p / q;
    const dR = (dp - R * dq) / q;
    const ddR = (ddp - 2 * dR * dq - R * ddq) / q;
    const entropy = x * y * dR * du;
    return {
      free: x * R,
      entropy,
      heatCapacity: -2 * entropy - x * y * y * (ddR * du * du + dR * ddu),
    };
  };
}

/** For a form that `soundForms` chose, on the same coefficients or on close ones. */
export function approximantOf(form: Form, coefficients: readonly number[]): Excess {
  return excessOf(form, rationalOf(form, coefficients)!);
}

/** One term x^(N−1), levelled off as the approximants are. */
export function levelledTerm(n: number): Excess {
  const coefficients = Array.from({ length: n + 1 }, (_, k) => Number(k === n));
  return approximantOf({ variable: RATIO, scale: SCALES[0], poles: 0 }, coefficients);
}

/** The forms on and beside the diagonal of the Padé table that have no spurious pole. */
export function soundForms(coefficients: readonly number[]): Form[] {
  const terms = coefficients.length - 3;
  const withPoles = (poles: number): Form[] =>
    [RATIO, EXPONENTIAL, SINE, CONFORMAL].flatMap((variable) =>
      SCALES.map((scale) => ({ variable, scale, poles })),
    );
  const forms = Array.from({ length: terms }, (_, poles) => poles)
    .filter((poles) => Math.abs(terms - 2 * poles) <= 2)
    .flatMap(withPoles)
    .filter((form) => {
      const denominator = rationalOf(form, coefficients)?.denominator;
      return denominator && POLE_GRID.every((u) => valuesAt(denominator, u)[0] > LEAST_DENOMINATOR);
    });
  if (forms.length < LEAST_APPROXIMANTS) forms.push(...withPoles(0));
  const pressures = forms.map(
    (form) => addedBy(approximantOf(form, coefficients)(COMPARED_DENSITY)).pressure,
  );
  const middle = median(pressures);
  const deviations = pressures.map((pressure) => Math.abs(pressure - middle));
  const largest = OUTLIER * median(deviations);
  return forms.filter((_, i) => deviations[i] <= largest);
}
