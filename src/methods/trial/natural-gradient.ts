// The direction of stochastic reconfiguration. With O_k = ∂ ln Ψ/∂(parameter k), it solves
//
//   (S + damping) direction = force,     S_kl = Re cov(O_k, O_l),     force_k = Re cov(O_k, E_local).
//
// A step against it is a step of imaginary time, as far as the parameters can follow.
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { dot } from '../../analysis/orthogonal';

/** The share of the latest round in the running mean of S. */
const METRIC_RENEWAL = 0.3;
/** Conjugate gradients stop at this relative residual. If they need more steps, S is factored anew. */
const [TOLERANCE, MOST_STEPS] = [0.003, 12];

export interface Direction {
  direction: Float64Array;
  /** An upper limit on the relative change of Ψ in a step of 1. */
  length: number;
}

/** Where row k starts in a lower triangle. */
const startOfRow = (k: number): number => (k * (k + 1)) / 2;

/** From the moments of a walk, whose last two columns are the numbers 1 and i. Both are lower triangles. */
function covariancesOf(moments: Float64Array, columns: number, walkers: number): Float64Array {
  const meansIn = (row: number): Float64Array =>
    moments.slice(startOfRow(row), startOfRow(row) + columns).map((sum) => sum / walkers);
  const [re, im] = [meansIn(columns), meansIn(columns + 1)];
  const covariances = new Float64Array(startOfRow(columns));
  for (let k = 0, place = 0; k < columns; k++) {
    for (let l = 0; l <= k; l++, place++) {
      covariances[place] = moments[place] / walkers - re[k] * re[l] - im[k] * im[l];
    }
  }
  return covariances;
}

/** Solves L Lᵀ x = vector. The library's own solver would take most of a round's time. */
function solvedBy(lower: number[][], vector: Float64Array): Float64Array {
  const x = vector.slice();
  for (let k = 0; k < x.length; k++) {
    const row = lower[k];
    let rest = x[k];
    for (let l = 0; l < k; l++) rest -= row[l] * x[l];
    x[k] = rest / row[k];
  }
  for (let k = x.length - 1; k >= 0; k--) {
    const row = lower[k];
    x[k] /= row[k];
    for (let l = 0; l < k; l++) x[l] -= row[l] * x[k];
  }
  return x;
}

export class NaturalGradient {
  /** The lower triangle of S. */
  private readonly metric: Float64Array;
  private isFirstRound = true;
  /** The Cholesky factor of the damped S of some earlier round. */
  private factors: number[][] | undefined;

  constructor(private readonly count: number) {
    this.metric = new Float64Array(startOfRow(count));
  }

  /** Undefined if the moments are not finite, or rounding has spoilt them. */
  next(moments: Float64Array, walkers: number, damping: number): Direction | undefined {
    const { count, metric } = this;
    // The column after those of the parameters is the local energy.
    const covariances = covariancesOf(moments, count + 1, walkers);
    const force = covariances.slice(startOfRow(count), startOfRow(count) + count);
    if (!force.every(Number.isFinite)) return undefined;
    const renewal = this.isFirstRound ? 1 : METRIC_RENEWAL;
    this.isFirstRound = false;
    for (let place = 0; place < metric.length; place++) {
      metric[place] += renewal * (covariances[place] - metric[place]);
    }
    const direction = this.solveByOldFactors(force, damping) ?? this.solveAnew(force, damping);
    return direction && { direction, length: Math.sqrt(Math.abs(dot(direction, force))) };
  }

  /**
   * Factoring S can cost more than a round's samples. The factors of an earlier round would give an
   * unstable direction, but they make conjugate gradients converge in a few steps.
   */
  private solveByOldFactors(force: Float64Array, damping: number): Float64Array | undefined {
    if (!this.factors) return undefined;
    let solution = new Float64Array(this.count);
    let residual = force;
    let search = solvedBy(this.factors, residual);
    let squaredResidual = dot(residual, search);
    for (let step = 0; step < MOST_STEPS; step++) {
      const image = this.timesMetric(search, damping);
      const distance = squaredResidual / dot(search, image);
      solution = solution.map((old, k) => old + distance * search[k]);
      residual = residual.map((old, k) => old - distance * image[k]);
      const preconditioned = solvedBy(this.factors, residual);
      const next = dot(residual, preconditioned);
      if (next <= TOLERANCE ** 2 * dot(solution, force)) return solution;
      search = search.map((old, k) => preconditioned[k] + (next / squaredResidual) * old);
      squaredResidual = next;
    }
    return undefined;
  }

  private timesMetric(vector: Float64Array, damping: number): Float64Array {
    const { count, metric } = this;
    const image = new Float64Array(count);
    for (let k = 0; k < count; k++) {
      const first = startOfRow(k);
      let sum = (metric[first + k] + damping) * vector[k];
      for (let l = 0; l < k; l++) {
        sum += metric[first + l] * vector[l];
        image[l] += metric[first + l] * vector[k];
      }
      image[k] = sum;
    }
    return image;
  }

  private solveAnew(force: Float64Array, damping: number): Float64Array | undefined {
    const { count, metric } = this;
    if (!metric.every(Number.isFinite)) return undefined;
    const damped = new Matrix(count, count);
    for (let k = 0, place = 0; k < count; k++) {
      for (let l = 0; l <= k; l++, place++) {
        damped.set(k, l, metric[place]).set(l, k, metric[place]);
      }
      damped.set(k, k, damped.get(k, k) + damping);
    }
    const factors = new CholeskyDecomposition(damped);
    this.factors = factors.isPositiveDefinite()
      ? factors.lowerTriangularMatrix.to2DArray()
      : undefined;
    return this.factors && solvedBy(this.factors, force);
  }
}
