// Approximants of the excess free energy from A₃ on.
//
// The gas has a ground-state energy, so φ(x)/x tends to a constant. Each approximant writes φ/x as a
// ratio of polynomials in a variable u, which goes from 0 to 1 as x goes from 0 to ∞.
import { median } from '../../values/list';
import type { Excess, ExcessState } from './excess';
import { addedBy } from './gas';
import { padeOf, type Rational } from './pade';
import { VARIABLES, type Variable } from './variables';

/** A denominator that falls below this at any density has a pole on the axis or beside it. */
const LEAST_DENOMINATOR = 0.2;
const POLE_GRID = Array.from({ length: 65 }, (_, k) => k / 64);
/** Where fewer approximants than this are sound, the polynomials join them, as these have no pole. */
const LEAST_APPROXIMANTS = 6;
/** An approximant that lies this many median deviations from the median is pulled by a pole off the axis. */
const OUTLIER = 6;
const COMPARED_DENSITY = 4;

export interface Form {
  variable: Variable;
  poles: number;
}

export class Approximant {
  /** The polynomials of φ/x, with one length and the highest power first. */
  private readonly numerator: number[];
  private readonly denominator: number[];

  /** The rational function is φ/(x u). */
  constructor(
    readonly form: Form,
    { numerator, denominator }: Rational,
  ) {
    const degree = Math.max(numerator.length, denominator.length - 1);
    this.numerator = [];
    this.denominator = [];
    for (let power = degree; power >= 0; power--) {
      this.numerator.push(power > 0 && power <= numerator.length ? numerator[power - 1] : 0);
      this.denominator.push(power < denominator.length ? denominator[power] : 0);
    }
  }

  readonly excess: Excess = (x) => {
    const state = { free: 0, entropy: 0, heatCapacity: 0 };
    this.addTo(state, 1, x);
    return state;
  };

  hasPole(): boolean {
    const denominatorAt = (u: number): number =>
      this.denominator.reduce((value, coefficient) => value * u + coefficient, 0);
    return !POLE_GRID.every((u) => denominatorAt(u) > LEAST_DENOMINATOR);
  }

  /** A band takes this some hundred times for each density, so it makes no object. */
  addTo(sum: ExcessState, weight: number, x: number): void {
    const { numerator, denominator } = this;
    const { variable } = this.form;
    variable.moveTo(x);
    const { u, slope, curvature } = variable;
    // By Horner's rule: R = p/q, with two derivatives of each.
    let p = 0;
    let dp = 0;
    let ddp = 0;
    let q = 0;
    let dq = 0;
    let ddq = 0;
    for (let k = 0; k < numerator.length; k++) {
      ddp = ddp * u + 2 * dp;
      dp = dp * u + p;
      p = p * u + numerator[k];
      ddq = ddq * u + 2 * dq;
      dq = dq * u + q;
      q = q * u + denominator[k];
    }
    const R = p / q;
    const dR = (dp - R * dq) / q;
    const ddR = (ddp - 2 * dR * dq - R * ddq) / q;
    const entropy = x * slope * dR;
    sum.free += weight * x * R;
    sum.entropy += weight * entropy;
    sum.heatCapacity -= weight * (2 * entropy + x * (ddR * slope * slope + dR * curvature));
  }
}

/** `coefficients` are A_N − A_N(bosons), indexed by N. Undefined if the form has none for them. */
export function approximantOf(
  form: Form,
  coefficients: readonly number[],
): Approximant | undefined {
  const terms = coefficients.length - 3;
  const powers = form.variable.powers(terms);
  const series: number[] = [];
  for (let n = 1; n <= terms; n++) {
    let sum = 0;
    for (let k = 1; k <= n; k++) sum += (coefficients[k + 2] / (k + 1)) * powers[k - 1][n];
    series.push(sum);
  }
  const rational = padeOf(series, form.poles);
  return rational && new Approximant(form, rational);
}

/** The mean keeps its last value, which the slopes all ask for again. */
export function meanOf(approximants: readonly Approximant[]): Excess {
  let density = NaN;
  let mean: ExcessState;
  return (x) => {
    if (x === density) return mean;
    density = x;
    mean = { free: 0, entropy: 0, heatCapacity: 0 };
    for (const approximant of approximants) approximant.addTo(mean, 1 / approximants.length, x);
    return mean;
  };
}

/** One term x^(N−1), levelled off as the approximants are. */
export function levelledTerm(n: number): Excess {
  const coefficients = Array.from({ length: n + 1 }, (_, k) => Number(k === n));
  return approximantOf({ variable: VARIABLES[0], poles: 0 }, coefficients)!.excess;
}

/** Which approximants of the Padé table are used, for a series of so many `terms` from A₃ on. */
export type PadeChoice = (poles: number, terms: number) => boolean;

export const NEAR_DIAGONAL: PadeChoice = (poles, terms) => Math.abs(terms - 2 * poles) <= 2;

/** The chosen approximants that have no spurious pole. */
export function soundApproximants(
  coefficients: readonly number[],
  isChosen: PadeChoice,
): Approximant[] {
  const terms = coefficients.length - 3;
  const withPoles = (poles: number): Approximant[] =>
    VARIABLES.flatMap((variable) => approximantOf({ variable, poles }, coefficients) ?? []);
  const found = Array.from({ length: terms }, (_, poles) => poles)
    .filter((poles) => isChosen(poles, terms))
    .flatMap(withPoles)
    .filter((approximant) => !approximant.hasPole());
  if (found.length < LEAST_APPROXIMANTS) found.push(...withPoles(0));
  const pressures = found.map(({ excess }) => addedBy(excess(COMPARED_DENSITY)).pressure);
  const middle = median(pressures);
  const deviations = pressures.map((pressure) => Math.abs(pressure - middle));
  const largest = OUTLIER * median(deviations);
  return found.filter((_, i) => deviations[i] <= largest);
}
