import { sumOf } from '../../values/list';

export interface Sums {
  sums: number[];
  covariance: number[][];
  /** The error of each sum that stands for its bias. The covariance includes it. */
  allowances: number[];
}

/** The total of parts whose noise is independent. Their biases need not be, so the allowances add up. */
export function totalOf(parts: readonly Sums[]): Sums {
  const rows = [...parts[0].sums.keys()];
  const allowances = rows.map((row) => sumOf(parts.map((part) => part.allowances[row])));
  const noiseOf = (part: Sums, i: number, j: number): number =>
    part.covariance[i][j] - (i === j ? part.allowances[i] ** 2 : 0);
  const covarianceOf = (i: number, j: number): number =>
    sumOf(parts.map((part) => noiseOf(part, i, j))) + (i === j ? allowances[i] ** 2 : 0);
  return {
    allowances,
    sums: rows.map((row) => sumOf(parts.map((part) => part.sums[row]))),
    covariance: rows.map((i) => rows.map((j) => covarianceOf(i, j))),
  };
}
