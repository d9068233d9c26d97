// A determinant has z^(−ν) (a z + b w_ij) where two like particles meet, and the second term must go
// as z̄^(1 + ν). So w_ij must fall as r^(1 + 2ν). It does once w is replaced by the solution of
//
//   w_i + Σ_j k_ij (w_i − w_j) = the backflow's w_i,       with k ∝ t^(−ν) at contact.
//
// Unlike pairs have another second term, and are not smoothed.
import type { DeterminantJob } from '../../trial/job';
import type { Cloud, Field } from './cloud';
import { learned } from './learned';
import { exp, inverse, log, minus, ONE, plus, scaled, times, ZERO, type Value } from './tape';

/** The lower triangle of the symmetric matrix of those equations. */
function equationsOf({ job, particles, pairs }: Cloud, strength: number): Value[][] {
  const matrix = particles.map((_, i) => [...Array<Value>(i).fill(ZERO), ONE]);
  const nu = -job.exchangePower;
  for (const { i, j, x, y, basis, kind } of pairs) {
    if (kind !== 0) continue;
    const exponent = plus(plus(learned(basis, job.layout.smoothing), log(y), -nu), log(x), 2);
    const k = scaled(exp(exponent), strength);
    matrix[i][j] = scaled(k, -1);
    matrix[i][i] = plus(matrix[i][i], k);
    matrix[j][j] = plus(matrix[j][j], k);
  }
  return matrix;
}

/** Smooths each field in place, by Gaussian elimination. */
export function smoothing(cloud: Cloud, family: DeterminantJob, fields: Field[]): void {
  const matrix = equationsOf(cloud, family.smoothingStrength);
  const { particles } = cloud;
  // Where the flavour of each particle ends. The matrix is 0 from there on.
  const ends = particles.map((a) => particles.findLastIndex((b) => b.flavour === a.flavour) + 1);
  const inversePivots: Value[] = [];
  for (let i = 0; i < particles.length; i++) {
    inversePivots.push(inverse(matrix[i][i]));
    for (let j = i + 1; j < ends[i]; j++) {
      const factor = times(matrix[j][i], inversePivots[i]);
      for (let k = i + 1; k <= j; k++) {
        matrix[j][k] = minus(matrix[j][k], times(factor, matrix[k][i]));
      }
      for (const field of fields) field[j] = minus(field[j], times(factor, field[i]));
    }
  }
  for (const field of fields) {
    for (let i = particles.length - 1; i >= 0; i--) {
      for (let j = i + 1; j < ends[i]; j++) {
        field[i] = minus(field[i], times(matrix[j][i], field[j]));
      }
      field[i] = times(field[i], inversePivots[i]);
    }
  }
}
