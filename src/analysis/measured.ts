import { mapSteps, type Steps } from '../values/steps';
import { normalize, removeParts } from './orthogonal';

/**
 * A value with its error to first order. Each entry of `shifts` is the effect of one independent
 * source of error, so two values from one run have the covariance shifts · shifts. Entries past
 * the end are 0, and an exact value has none.
 */
export interface Measured {
  value: number;
  shifts: Float64Array;
  /** What float64 may have lost. It shows where large terms cancel, as in A₄ near α = 0. */
  rounding?: number;
}

/** The variance that one tally adds to a value: from its bins, and from what no sampling removes. */
export interface Contribution {
  statistical: number;
  systematic: number;
}

const RELATIVE_ROUNDING = 4 * Number.EPSILON;

const NO_SHIFTS = new Float64Array(0);

export function exactly(value: number): Measured {
  return { value, shifts: NO_SHIFTS };
}

export function covarianceOf(a: Measured, b: Measured): number {
  let sum = 0;
  const { shifts: ofA } = a;
  const { shifts: ofB } = b;
  const shared = Math.min(ofA.length, ofB.length);
  for (let i = 0; i < shared; i++) sum += ofA[i] * ofB[i];
  return a === b && sum > 0 ? sum + (a.rounding ?? 0) ** 2 : sum;
}

export function covariancesOf(values: readonly Measured[]): Float64Array[] {
  const rows = values.map(() => new Float64Array(values.length));
  values.forEach((a, i) => {
    for (let j = 0; j <= i; j++) rows[i][j] = rows[j][i] = covarianceOf(a, values[j]);
  });
  return rows;
}

/** Gathers values, and gives their covariance matrix. It keeps only the shifts that are not 0. */
export class CovarianceMatrix {
  private readonly kept: { places: Uint32Array; shifts: Float64Array; variance: number }[] = [];
  private width = 0;

  add(measured: Measured): void {
    const { shifts } = measured;
    const places: number[] = [];
    for (let place = 0; place < shifts.length; place++) if (shifts[place] !== 0) places.push(place);
    this.width = Math.max(this.width, shifts.length);
    this.kept.push({
      places: new Uint32Array(places),
      shifts: new Float64Array(places.map((place) => shifts[place])),
      variance: covarianceOf(measured, measured),
    });
  }

  *rows(): Steps<number[][]> {
    const rows = yield* mapSteps(this.kept, ({ variance }) => this.kept.map(() => variance));
    const dense = new Float64Array(this.width);
    yield* mapSteps(this.kept.entries(), ([i, row]) => {
      dense.fill(0);
      row.places.forEach((place, k) => (dense[place] = row.shifts[k]));
      for (let j = 0; j < i; j++) {
        const { places, shifts } = this.kept[j];
        let sum = 0;
        for (let k = 0; k < places.length; k++) sum += dense[places[k]] * shifts[k];
        rows[i][j] = rows[j][i] = sum;
      }
    });
    return rows;
  }
}

export function errorOf(a: Measured): number {
  return Math.sqrt(covarianceOf(a, a));
}

function addShifts(sum: Float64Array, factor: number, shifts: Float64Array): void {
  for (let i = 0; i < shifts.length; i++) sum[i] += factor * shifts[i];
}

/** What float64 may have lost, once this value has entered a sum. */
function roundingOf({ value, rounding = 0 }: Measured): number {
  return rounding + RELATIVE_ROUNDING * Math.abs(value);
}

/** A function's `value`, with the error that its `gradient` carries over from its `inputs`. */
export function propagate(
  value: number,
  gradient: readonly number[],
  inputs: readonly Measured[],
): Measured {
  const shifts = new Float64Array(
    inputs.reduce((most, input) => Math.max(most, input.shifts.length), 0),
  );
  let rounding = 0;
  for (let k = 0; k < inputs.length; k++) {
    const slope = gradient[k];
    if (slope === 0) continue;
    addShifts(shifts, slope, inputs[k].shifts);
    rounding += Math.abs(slope) * roundingOf(inputs[k]);
  }
  return { value, shifts, rounding };
}

/** The error of any linear combination of these, without going through their shifts again. */
export function errorsOfCombinations(
  inputs: readonly Measured[],
): (weights: Float64Array) => number {
  const covariance = covariancesOf(inputs.map(({ value, shifts }) => ({ value, shifts })));
  const roundings = inputs.map(roundingOf);
  return (weights) => {
    let variance = 0;
    let rounding = 0;
    for (let i = 0; i < weights.length; i++) {
      const row = covariance[i];
      for (let j = 0; j < weights.length; j++) variance += weights[i] * weights[j] * row[j];
      rounding += Math.abs(weights[i]) * roundings[i];
    }
    return variance <= 0 ? 0 : Math.sqrt(variance + rounding ** 2);
  };
}

export function linearCombination(
  weights: readonly number[],
  inputs: readonly Measured[],
): Measured {
  const value = inputs.reduce((sum, input, k) => sum + weights[k] * input.value, 0);
  return propagate(value, weights, inputs);
}

/** The same values and covariances, with no more shifts than there are values (Gram–Schmidt). */
export function* withFewShifts(values: readonly Measured[]): Steps<Measured[]> {
  const width = Math.max(...values.map(({ shifts }) => shifts.length));
  const axes: Float64Array[] = [];
  return yield* mapSteps(values, (measured) => {
    const rest = new Float64Array(width);
    rest.set(measured.shifts);
    const parts = removeParts(rest, axes);
    const size = normalize(rest);
    axes.push(rest);
    return { ...measured, shifts: Float64Array.of(...parts, size) };
  });
}
