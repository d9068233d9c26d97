import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { errorOf, linearCombination, type Measured } from '../../analysis/measured';

export interface Datum {
  x: number;
  y: Measured;
}

export type Basis = readonly ((x: number) => number)[];

export interface LinearFit {
  parameters: Measured[];
  /** Data minus fit, each divided by its datum's scale. */
  residuals(): Measured[];
}

/**
 * Minimises Σ (residual / scale)². The weights leave out the correlations: a nearly singular
 * covariance would hand the fit to its least known directions. The fit is linear in the data, so
 * the errors of parameters and residuals still carry the whole covariance.
 */
export function leastSquares(
  data: readonly Datum[],
  basis: Basis,
  scaleOf: (y: Measured) => number = errorOf,
): LinearFit {
  const scales = data.map(({ y }) => scaleOf(y));
  const ys = data.map(({ y }) => y);
  if (basis.length === 0) {
    return {
      parameters: [],
      residuals: () => ys.map((y, i) => linearCombination([1 / scales[i]], [y])),
    };
  }
  const design = new Matrix(data.map(({ x }, i) => basis.map((term) => term(x) / scales[i])));
  const norms = basis.map((_, k) => Math.hypot(...design.getColumn(k)));
  const svd = new SingularValueDecomposition(design.divRowVector(norms));
  const U = svd.leftSingularVectors;
  const projections = basis.map((_, k) =>
    linearCombination(
      scales.map((scale, i) => U.get(i, k) / scale),
      ys,
    ),
  );
  const solution = svd.rightSingularVectors.divRowVector(svd.diagonal).divColumnVector(norms);
  return {
    parameters: basis.map((_, k) => linearCombination(solution.getRow(k), projections)),
    residuals: () =>
      ys.map((y, i) =>
        linearCombination(
          [1 / scales[i], ...U.getRow(i).map((entry) => -entry)],
          [y, ...projections],
        ),
      ),
  };
}
