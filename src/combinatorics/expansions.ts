// The polynomials that take a sum of all diagrams to its connected part, and back.
import { reorderings } from './cluster';
import { Fraction } from './fraction';
import { partitionsOf, type Partition } from './partitions';

/** coefficient × the product of one quantity for each of the `factors`. */
export interface Monomial<Factor> {
  coefficient: Fraction;
  factors: Factor[];
}

export function evaluate<Factor>(
  polynomial: readonly Monomial<Factor>[],
  valueOf: (factor: Factor) => number,
): number {
  return polynomial.reduce(
    (sum, { coefficient, factors }) =>
      sum + factors.reduce((product, factor) => product * valueOf(factor), coefficient.valueOf()),
    0,
  );
}

/** A logarithm differs from an exponential by (−1)^(k−1) (k − 1)! in each product of k factors. */
function inverse<Factor>(polynomial: Monomial<Factor>[]): Monomial<Factor>[] {
  return polynomial.map(({ coefficient, factors }) => ({
    coefficient: factors.slice(1).reduce((product, _, i) => product.mul(-i - 1), coefficient),
    factors,
  }));
}

/** Z_N as a polynomial in the A b_L, where A is the area. */
export function zFromCluster(n: number): Monomial<number>[] {
  return partitionsOf(n).map((parts) => ({
    coefficient: new Fraction(1, reorderings(parts)),
    factors: [...parts],
  }));
}

/** A b_N as a polynomial in the Z_L. */
export function clusterFromZ(n: number): Monomial<number>[] {
  return inverse(zFromCluster(n));
}

/** F_P Z₁^ν as a polynomial in the G_B Z₁: a term for each way to split the cycles into blocks B. */
export function fFromG(partition: Partition): Monomial<Partition>[] {
  let terms: Monomial<Partition>[] = [{ coefficient: new Fraction(1), factors: [] }];
  for (const length of partition) {
    const merged = new Map<string, Monomial<Partition>>();
    for (const { coefficient, factors } of terms) {
      for (let block = 0; block <= factors.length; block++) {
        const grown = factors.toSpliced(block, 1, [...(factors[block] ?? []), length]);
        const key = grown.map(String).sort().join(' ');
        const sum = coefficient.add(merged.get(key)?.coefficient ?? 0);
        merged.set(key, { coefficient: sum, factors: grown });
      }
    }
    terms = [...merged.values()];
  }
  return terms;
}

/** G_P Z₁ as a polynomial in the F_B Z₁^ν(B). */
export function gFromF(partition: Partition): Monomial<Partition>[] {
  return inverse(fFromG(partition));
}
