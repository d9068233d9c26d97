// A goodness of fit that never inverts the covariance.
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { covariancesOf, type Measured } from '../../analysis/measured';
import { BIN_COUNT } from '../../engine/bins';
import { bisect } from '../../theory/numerics';
import { normalTail } from '../../theory/tails';
import type { Goodness } from './result';

/** The degrees of freedom of the covariance. Several partitions have more, so p errs high. */
const COVARIANCE_FREEDOM = BIN_COUNT - 1;

/** P(Σ weight × χ²(freedom) > 0) by the saddle-point formula: good to about a tenth of itself. */
function chanceAboveZero(terms: { weight: number; freedom: number }[]): number {
  const sum = (f: (weight: number) => number): number =>
    terms.reduce((total, { weight, freedom }) => total + freedom * f(weight), 0);
  const weights = terms.map(({ weight }) => weight);
  const s = bisect(
    (at) => sum((weight) => weight / (1 - 2 * at * weight)),
    0.5 / Math.min(...weights),
    0.5 / Math.max(...weights),
  );
  const variance = sum((weight) => 2 * (weight / (1 - 2 * s * weight)) ** 2);
  const u = s * Math.sqrt(variance);
  // At the mean the formula is 0/0, and its limit is a sixth of the skewness.
  if (Math.abs(u) < 1e-4) return normalTail(sum((weight) => 8 * weight ** 3) / variance ** 1.5 / 6);
  const w = Math.sign(s) * Math.sqrt(sum((weight) => Math.log1p(-2 * s * weight)));
  return normalTail(w + Math.log(u / w) / w);
}

/**
 * With λ the eigenvalues of the residuals' covariance, their sum of squares is distributed as
 * Σ λ χ²(1). Its expectation Σ λ is itself estimated, and scatters as Σ λ χ²(63)/63. p is that of
 * the ratio of the two. Eigenvalues too small to be known well carry no weight in either.
 */
export function goodnessOf(residuals: readonly Measured[]): Goodness {
  const covariance = new Matrix(covariancesOf(residuals));
  const chiSquared = residuals.reduce((sum, { value }) => sum + value ** 2, 0);
  const expected = covariance.trace();
  const shares = new EigenvalueDecomposition(covariance, { assumeSymmetric: true }).realEigenvalues
    .map((eigenvalue) => eigenvalue / expected)
    .filter((share) => share > 1e-12);
  const ratio = chiSquared / expected;
  const terms = shares.flatMap((share) => [
    { weight: share, freedom: 1 },
    { weight: (-ratio * share) / COVARIANCE_FREEDOM, freedom: COVARIANCE_FREEDOM },
  ]);
  return {
    chiSquared,
    expected,
    degreesOfFreedom: 1 / shares.reduce((sum, share) => sum + share ** 2, 0),
    p: ratio > 1e-12 ? chanceAboveZero(terms) : 1,
  };
}
