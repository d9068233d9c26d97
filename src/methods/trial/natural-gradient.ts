// The direction of stochastic reconfiguration. With O_k = ∂ ln Ψ/∂(parameter k), it solves
//
//   (S + damping) direction = force,     S_kl = Re cov(O_k, O_l),     force_k = Re cov(O_k, E_local).
//
// A step against it is a step of imaginary time, as far as the parameters can follow.
import { dot } from '../../analysis/orthogonal';
import { choleskyOf, solvedBy, startOfRow, timesVector } from './triangle';

/** The share of the latest round in the running mean of S. */
const METRIC_RENEWAL = 0.3;
/** Conjugate gradients stop at this relative residual. If they need more steps, S is factored anew. */
const [TOLERANCE, MOST_STEPS] = [0.003, 12];

export interface Direction {
  direction: Float64Array;
  /** An upper limit on the relative change of Ψ in a step of 1. */
  length: number;
}

export class NaturalGradient {
  /** The lower triangle of S. */
  private readonly metric: Float64Array;
  private isFirstRound = true;
  /** The Cholesky factor of the damped S of some earlier round. */
  private factors: Float64Array | undefined;

  constructor(private readonly count: number) {
    this.metric = new Float64Array(startOfRow(count));
  }

  /** Undefined if the moments are not finite, or rounding has spoilt them. */
  next(moments: Float64Array, walkers: number, damping: number): Direction | undefined {
    const { count, metric } = this;
    // After the columns of the parameters come the local energy, and the numbers 1 and i.
    const meansIn = (row: number): Float64Array =>
      moments.slice(startOfRow(row), startOfRow(row) + count + 1).map((sum) => sum / walkers);
    const [re, im] = [meansIn(count + 1), meansIn(count + 2)];
    const covariance = (k: number, l: number, place: number): number =>
      moments[place] / walkers - re[k] * re[l] - im[k] * im[l];
    const force = new Float64Array(count).map((_, l) => covariance(count, l, metric.length + l));
    if (!force.every(Number.isFinite)) return undefined;
    const renewal = this.isFirstRound ? 1 : METRIC_RENEWAL;
    this.isFirstRound = false;
    for (let k = 0, place = 0; k < count; k++) {
      for (let l = 0; l <= k; l++, place++)
        metric[place] += renewal * (covariance(k, l, place) - metric[place]);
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
      const image = timesVector(this.metric, damping, search);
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

  private solveAnew(force: Float64Array, damping: number): Float64Array | undefined {
    this.factors = choleskyOf(this.metric, damping, this.count);
    return this.factors && solvedBy(this.factors, force);
  }
}
