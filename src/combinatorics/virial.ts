import { remembered } from '../values/remembered';
import { reorderings } from './cluster';
import { Fraction } from './fraction';
import { partitionsOf } from './partitions';

/** coefficient × Π b_k over the `orders` k, with b₁ = 1. */
export interface VirialTerm {
  coefficient: Fraction;
  orders: number[];
}

/**
 * Lagrange's inversion of ρ = Σ N b_N z^N. Each partition of N − 1 into j parts gives
 * (−1)^j (N − 1) (N + j − 2)! / N! × Π (k b_k)^m / m!, where the part k − 1 occurs m times.
 */
export const virialTerms = remembered((n: number): VirialTerm[] => {
  if (n === 1) return [{ coefficient: new Fraction(1), orders: [] }];
  return partitionsOf(n - 1).map((parts) => {
    const orders = parts.map((part) => part + 1);
    const coefficient = orders.reduce(
      (product, order, i) => product.mul(-order * (i === 0 ? 1 : n + i - 1)),
      new Fraction(n - 1, n).div(reorderings(parts)),
    );
    return { coefficient, orders };
  });
});
