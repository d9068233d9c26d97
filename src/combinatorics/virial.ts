import { reorderings } from './cluster';
import { Fraction } from './fraction';
import { partitionsOf } from './partitions';

/** coefficient × Π b_k over the `orders` k, with b₁ = 1. */
export interface VirialTerm {
  coefficient: Fraction;
  /** The same as a float, which is slow to take. */
  value: number;
  orders: number[];
}

const known = new Map<number, VirialTerm[]>();

/**
 * Lagrange's inversion of ρ = Σ N b_N z^N. Each partition of N − 1 into j parts gives
 * (−1)^j (N − 1) (N + j − 2)! / N! × Π (k b_k)^m / m!, where the part k − 1 occurs m times.
 */
export function virialTerms(n: number): VirialTerm[] {
  if (n === 1) return [{ coefficient: new Fraction(1), value: 1, orders: [] }];
  if (!known.has(n)) {
    const terms = partitionsOf(n - 1).map((parts) => {
      const orders = parts.map((part) => part + 1);
      const coefficient = orders.reduce(
        (product, order, i) => product.mul(-order * (i === 0 ? 1 : n + i - 1)),
        new Fraction(n - 1, n).div(reorderings(parts)),
      );
      return { coefficient, value: coefficient.valueOf(), orders };
    });
    known.set(n, terms);
  }
  return known.get(n)!;
}

/** Every list is indexed by N from 1 on. `gradients[N][k]` is ∂A_N/∂b_k, with b₁ held fixed. */
export function virialFromCluster(b: readonly number[]): {
  values: number[];
  gradients: number[][];
} {
  const values = b.map(() => 0);
  const gradients = b.map(() => b.map(() => 0));
  for (let n = 1; n < b.length; n++) {
    for (const { value, orders } of virialTerms(n)) {
      const scale = value / b[1] ** (n - 1 + orders.length);
      const without = (skipped: number): number =>
        orders.reduce((product, order, i) => (i === skipped ? product : product * b[order]), scale);
      values[n] += without(-1);
      orders.forEach((order, i) => (gradients[n][order] += without(i)));
    }
  }
  return { values, gradients };
}
