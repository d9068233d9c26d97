// From βP = Σ b_k z^k to βP = Σ A_n ρ^n, where k and n are particle numbers and ρ_a = z_a ∂(βP)/∂z_a.
//
// Each ρ^n is a series in z that starts at z^n, so the two sets of powers are related by a triangular
// matrix. Its inverse takes only sums and products, and divisions by the b of one particle.
import { withoutMinusZero } from '../values/number';
import { remembered } from '../values/remembered';
import { particleCount } from './partitions';
import { numbersUpTo, type Numbers } from './species';

interface Powers {
  numbers: Numbers[];
  /** The place of numbers[i] + numbers[j], for each j that keeps it within the order. */
  sums: number[][];
}

function listPowers(species: number, length: number): Powers {
  let numbers: Numbers[] = [];
  for (let order = 0; numbers.length < length; order++) numbers = numbersUpTo(species, order);
  const places = new Map(numbers.map((n, place) => [n.join(), place]));
  const sums = numbers.map((n) =>
    numbers.flatMap((k) => places.get(n.map((count, a) => count + k[a]).join()) ?? []),
  );
  return { numbers, sums };
}

const powersOf = remembered(listPowers, (species, length) => `${species} ${length}`);

/** Row n holds ρ^n in powers of z. */
function densityPowers(b: readonly number[], { numbers, sums }: Powers): number[][] {
  const rows = b.map((_, n) => b.map((_, k) => Number(n === 0 && k === 0)));
  rows.forEach((row, n) => {
    // Each power is made once: from the one with a particle less of its first species.
    for (let a = 0; a < numbers[0].length && a + 1 < sums[n].length; a++) {
      const next = rows[sums[n][a + 1]];
      for (let i = n; i < row.length; i++) {
        for (let k = 1; k < sums[i].length; k++) next[sums[i][k]] += row[i] * numbers[k][a] * b[k];
      }
      if (numbers[n][a] > 0) break;
    }
  });
  return rows;
}

/** Entry k of row n is the coefficient of ρ^n in z^k. */
export function fugacityPowers(b: readonly number[], species = 1): number[][] {
  const forward = densityPowers(b, powersOf(species, b.length));
  return b.map((_, n) => {
    const row = b.map(() => 0);
    for (let k = n; k >= 0; k--) {
      let rest = Number(k === n);
      for (let i = k + 1; i <= n; i++) rest -= forward[k][i] * row[i];
      row[k] = rest / forward[k][k];
    }
    return row;
  });
}

/**
 * Every list is in the order of `numbersUpTo`, which for one species is N. `gradients[n][k]` is
 * ∂A_n/∂b_k, with the b of one particle held fixed.
 */
export function virialFromCluster(
  b: readonly number[],
  species = 1,
): { values: number[]; gradients: number[][] } {
  const { numbers } = powersOf(species, b.length);
  const backward = fugacityPowers(b, species);
  return {
    values: backward.map((row) =>
      row.reduce((sum, power, k) => (k === 0 ? sum : sum + power * b[k]), 0),
    ),
    // A change of βP at fixed z is the opposite change of the free energy at fixed ρ.
    gradients: backward.map((row, n) =>
      row.map((power, k) =>
        k > species ? withoutMinusZero((1 - particleCount(numbers[n])) * power) : 0,
      ),
    ),
  };
}
