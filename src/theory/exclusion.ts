// The polynomial approximation, which is the gas of exclusion statistics.
import { Fraction } from '../combinatorics/fraction';
import { particleCount, type Partition } from '../combinatorics/partitions';
import { virialTerms } from '../combinatorics/virial';
import { withoutMinusZero } from '../values/number';
import { remembered } from '../values/remembered';
import { cycleCoefficient } from './exact';
import { bisect } from './numerics';

export function exclusionParameter(alpha: number): number {
  return alpha * (2 - alpha);
}

/** G̃_P = N^(ν−2) G₁₁^(ν−1) Π L F_L. */
export function polynomialG(partition: Partition, alpha: number): number {
  const cycles = partition.length;
  const trees = particleCount(partition) ** (cycles - 2) * (alpha * (alpha - 1)) ** (cycles - 1);
  return withoutMinusZero(
    partition.reduce((product, L) => product * L * cycleCoefficient(L, alpha), trees),
  );
}

/** b̃_N = Π_(k<N) (1 − Ng/k) / N². */
export function polynomialCluster(n: number, alpha: number): number {
  return cycleCoefficient(n, exclusionParameter(alpha)) / n ** 2;
}

/** A_N of bosons. From N = 3 on, fermions have the same. */
export const boseVirial = remembered((n: number): number =>
  virialTerms(n)
    .map(({ coefficient, orders }) => orders.reduce((term, k) => term.div(k ** 2), coefficient))
    .reduce((sum, term) => sum.add(term), new Fraction(0))
    .valueOf(),
);

/** A_N of an ideal gas. `scale` is 1/(flavours × mass), and negative for fermions. */
export function idealVirial(n: number, scale: number): number {
  return boseVirial(n) * scale ** (n - 1);
}

/** A₂ − A₂(bosons) of anyons, and so of exclusion statistics. It keeps its digits however small α is. */
export function exclusionExcess(alpha: number, flavours: number): number {
  return (alpha * (1 - alpha) + alpha / flavours) / 2;
}

export function exclusionVirial(n: number, alpha: number): number {
  return boseVirial(n) + (n === 2 ? exclusionExcess(alpha, 1) : 0);
}

/** βμ = ln(1 − e^(−x)) + gx. */
export function exclusionPotential(g: number, x: number): number {
  return (x < 1 ? Math.log(-Math.expm1(-x)) : Math.log1p(-Math.exp(-x))) + g * x;
}

/** The x = ρλ² at a given βμ, which must be negative for g = 0. */
export function exclusionDensity(g: number, betaMu: number): number {
  const excess = (x: number): number => exclusionPotential(g, x) - betaMu;
  let high = 1;
  while (excess(high) < 0) high *= 2;
  return bisect(excess, 0, high);
}
