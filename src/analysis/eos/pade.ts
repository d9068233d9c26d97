// Power series, as lists of their coefficients, and their Padé approximants.
import { LuDecomposition, Matrix } from 'ml-matrix';
import { times } from '../../theory/numerics';

export type Polynomial = readonly number[];

export interface Rational {
  numerator: Polynomial;
  /** It starts with 1. */
  denominator: Polynomial;
}

/** The polynomial and its first two derivatives. */
export function valuesAt(polynomial: Polynomial, u: number): [number, number, number] {
  let [value, slope, curvature] = [0, 0, 0];
  for (let k = polynomial.length - 1; k >= 0; k--) {
    curvature = curvature * u + 2 * slope;
    slope = slope * u + value;
    value = value * u + polynomial[k];
  }
  return [value, slope, curvature];
}

/** The one that has this many poles and uses the whole series. Undefined if there is none. */
export function padeOf(series: Polynomial, poles: number): Rational | undefined {
  const degree = series.length - 1 - poles;
  let denominator = [1];
  if (poles > 0) {
    const rows = Array.from({ length: poles }, (_, i) => degree + 1 + i);
    const system = new LuDecomposition(
      new Matrix(rows.map((n) => rows.map((_, j) => series[n - 1 - j] ?? 0))),
    );
    if (system.isSingular()) return undefined;
    denominator = [
      1,
      ...system.solve(Matrix.columnVector(rows.map((n) => -series[n]))).to1DArray(),
    ];
  }
  return { numerator: times(series.slice(0, degree + 1), denominator), denominator };
}
