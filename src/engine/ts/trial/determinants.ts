// The particles of each flavour are fermions in the orbitals uᵖwⁿ, which fill the Landau levels of
// the average field of all the others.
import type { DeterminantJob } from '../../trial/job';
import type { Cloud, Field } from './cloud';
import { inverse, log, minus, plus, powersOf, times, valueOf, ZERO, type Value } from './tape';

/**
 * By Gaussian elimination with no pivoting. The rows must go from the centre outwards, and the columns
 * from low powers to high ones. Otherwise the high powers of one far particle would swamp all later
 * rows, and rounding would make |Ψ| so large there that the walkers stayed.
 */
function logDeterminant(matrix: Value[][]): Value {
  let total = ZERO;
  matrix.forEach((pivotRow, i) => {
    total = plus(total, log(pivotRow[i]));
    const inversePivot = inverse(pivotRow[i]);
    for (const row of matrix.slice(i + 1)) {
      const factor = times(row[i], inversePivot);
      for (let k = i + 1; k < row.length; k++) row[k] = minus(row[k], times(factor, pivotRow[k]));
    }
  });
  return total;
}

export function determinants(cloud: Cloud, family: DeterminantJob, shift: Field, w: Field): Value {
  const radii = cloud.particles.map(({ z }) => Math.hypot(valueOf(z).re, valueOf(z).im));
  let total = ZERO;
  let first = 0;
  for (const population of cloud.job.populations) {
    const members = Array.from({ length: population }, (_, k) => first + k);
    const p = members.map((k) => family.orbitals[2 * k]);
    const n = members.map((k) => family.orbitals[2 * k + 1]);
    // This order changes only the sign, which nothing reads.
    const outwards = members.toSorted((i, j) => radii[i] - radii[j]);
    const matrix = outwards.map((i) => {
      const powersOfU = powersOf(plus(cloud.particles[i].z, shift[i]), Math.max(...p));
      const powersOfW = powersOf(w[i], Math.max(...n));
      return members.map((_, k) => times(powersOfU[p[k]], powersOfW[n[k]]));
    });
    total = plus(total, logDeterminant(matrix));
    first += population;
  }
  return total;
}
