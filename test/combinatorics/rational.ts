import { clusterWeight } from '../../src/combinatorics/cluster';
import type { Monomial } from '../../src/combinatorics/expansions';
import { Fraction } from '../../src/combinatorics/fraction';
import { partitionsOf, type Partition } from '../../src/combinatorics/partitions';
import { virialTerms } from '../../src/combinatorics/virial';

export const ORDERS = [1, 2, 3, 4, 5, 6, 7, 8];

/** B_(N−1) / N!, from the Bernoulli numbers. Indexed by N. */
export const BOSE_VIRIAL = ['0', '1', '-1/4', '1/36', '0', '-1/3600', '0', '1/211680', '0'];

export const sum = (terms: Fraction[]): Fraction =>
  terms.reduce((total, term) => total.add(term), new Fraction(0));

export function exactValue<T>(polynomial: Monomial<T>[], of: (factor: T) => Fraction): Fraction {
  return sum(
    polynomial.map(({ coefficient, factors }) =>
      factors.reduce((product, factor) => product.mul(of(factor)), coefficient),
    ),
  );
}

export const exactCluster = (n: number, G: (partition: Partition) => Fraction): Fraction =>
  sum(partitionsOf(n).map((partition) => clusterWeight(partition).mul(G(partition))));

export const exactVirial = (n: number, b: (order: number) => Fraction): Fraction =>
  exactValue(
    virialTerms(n).map(({ coefficient, orders }) => ({ coefficient, factors: orders })),
    b,
  );
