import { mapSteps, type Steps } from '../values/steps';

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
  const shared = Math.min(a.shifts.length, b.shifts.length);
  for (let i = 0; i < shared; i++) sum += a.shifts[i] * b.shifts[i];
  return a === b && sum > 0 ? sum + (a.rounding ?? 0) ** 2 : sum;
}

/** Gathers values, and gives their covariance matrix. It keeps only the shifts that are not 0. */
export class CovarianceMatrix {
  private readonly kept: { places: Uint32Array; shifts: Float64Array; variance: number }[] = [];
  private width = 0;

  add(measured: Measured): void {
    const { shifts } = measured;
    const places = Uint32Array.from(shifts.keys()).filter((place) => shifts[place] !== 0);
    this.width = Math.max(this.width, shifts.length);
    this.kept.push({
      places,
      shifts: Float64Array.from(places, (place) => shifts[place]),
      variance: covarianceOf(measured, measured),
    });
  }

  *rows(): Steps<number[][]> {
    const rows = yield* mapSteps(this.kept, ({ variance }) => this.kept.map(() => variance));
    const dense = new Float64Array(this.width);
    yield* mapSteps(this.kept.entries(), ([i, own]) => {
      dense.fill(0);
      own.places.forEach((place, k) => (dense[place] = own.shifts[k]));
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
    const [slope, input] = [gradient[k], inputs[k]];
    if (slope === 0) continue;
    for (let i = 0; i < input.shifts.length; i++) shifts[i] += slope * input.shifts[i];
    rounding +=
      Math.abs(slope) * ((input.rounding ?? 0) + RELATIVE_ROUNDING * Math.abs(input.value));
  }
  return { value, shifts, rounding };
}

export function linearCombination(
  weights: readonly number[],
  inputs: readonly Measured[],
): Measured {
  const value = inputs.reduce((sum, input, k) => sum + weights[k] * input.value, 0);
  return propagate(value, weights, inputs);
}
