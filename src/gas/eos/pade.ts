// Power series, as lists of their coefficients, and their Padé approximants.
import { times } from '../../theory/numerics';

export type Polynomial = readonly number[];

export interface Rational {
  numerator: Polynomial;
  /** The first coefficient is 1. */
  denominator: Polynomial;
}

/**
 * Gauss–Jordan elimination in place, on rows that end in their right-hand side. Undefined if they are
 * singular. There are at most four, for which making a library's matrices takes about three times as long.
 */
function solve(rows: number[][]): number[] | undefined {
  const size = rows.length;
  for (let column = 0; column < size; column++) {
    let largest = column;
    for (let i = column + 1; i < size; i++) {
      if (Math.abs(rows[i][column]) > Math.abs(rows[largest][column])) largest = i;
    }
    const pivot = rows[largest];
    if (pivot[column] === 0) return undefined;
    rows[largest] = rows[column];
    rows[column] = pivot;
    for (const row of rows) {
      if (row === pivot) continue;
      const factor = row[column] / pivot[column];
      for (let j = column; j <= size; j++) row[j] -= factor * pivot[j];
    }
  }
  return rows.map((row, i) => row[size] / row[i]);
}

/** The one that has this many poles and uses the whole series. Undefined if there is none. */
export function padeOf(series: Polynomial, poles: number): Rational | undefined {
  const degree = series.length - 1 - poles;
  const rows: number[][] = [];
  for (let n = degree + 1; n < series.length; n++) {
    const row: number[] = [];
    for (let j = 1; j <= poles; j++) row.push(j <= n ? series[n - j] : 0);
    row.push(-series[n]);
    rows.push(row);
  }
  const solution = solve(rows);
  if (!solution) return undefined;
  const denominator = [1].concat(solution);
  return { numerator: times(series.slice(0, degree + 1), denominator), denominator };
}
