// The direction of stochastic reconfiguration. With O_k = ∂ ln Ψ/∂(parameter k), it solves
//
//   (S + damping) direction = force,     S_kl = Re cov(O_k, O_l),     force_k = Re cov(O_k, E_local).
//
// A step against it is a step of imaginary time, as far as the parameters can follow.
import { CholeskyDecomposition, Matrix } from 'ml-matrix';

/** The share of the latest round in the running mean of S. */
const METRIC_RENEWAL = 0.3;

export interface Direction {
  direction: Float64Array;
  /** An upper limit on the relative change of Ψ in a step of 1. NaN if there is no direction. */
  length: number;
}

export class NaturalGradient {
  private readonly metric: Float64Array[];
  private isFirst = true;

  constructor(private readonly count: number) {
    this.metric = Array.from({ length: count }, (_, k) => new Float64Array(k + 1));
  }

  /** `moments` is that of a walk, whose last columns are the energy, 1 and i. */
  next(moments: Float64Array, walkers: number, damping: number): Direction {
    const { count, metric } = this;
    const rowOf = (k: number): Float64Array => moments.subarray((k * (k + 1)) / 2);
    const [realSums, imaginarySums] = [rowOf(count + 1), rowOf(count + 2)];
    const covariance = (row: Float64Array, k: number, l: number): number =>
      (row[l] - (realSums[k] * realSums[l] + imaginarySums[k] * imaginarySums[l]) / walkers) / walkers;

    const renewal = this.isFirst ? 1 : METRIC_RENEWAL;
    this.isFirst = false;
    const damped = new Matrix(count, count);
    for (let k = 0; k < count; k++) {
      const row = rowOf(k);
      for (let l = 0; l <= k; l++) {
        metric[k][l] += renewal * (covariance(row, k, l) - metric[k][l]);
        damped.set(k, l, metric[k][l]).set(l, k, metric[k][l]);
      }
      damped.set(k, k, metric[k][k] + damping);
    }
    const ofEnergy = rowOf(count);
    const force = Array.from({ length: count }, (_, k) => covariance(ofEnergy, count, k));

    const factors = moments.every(Number.isFinite) ? new CholeskyDecomposition(damped) : undefined;
    if (!factors?.isPositiveDefinite()) return { direction: new Float64Array(count), length: NaN };
    const direction = Float64Array.from(factors.solve(Matrix.columnVector(force)).getColumn(0));
    const squaredLength = direction.reduce((sum, component, k) => sum + component * force[k], 0);
    return { direction, length: Math.sqrt(Math.abs(squaredLength)) };
  }
}
