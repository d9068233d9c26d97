import { partitionLabel, type Partition } from '../combinatorics/partitions';
import { withoutMinusZero } from '../values/number';

/** F_L = Π_(k<L) (1 − Lα/k), exact in perturbation theory. */
export function cycleCoefficient(length: number, alpha: number): number {
  let product = 1;
  for (let k = 1; k < length; k++) product *= 1 - (length * alpha) / k;
  return withoutMinusZero(product);
}

/** G_P where a formula is known: one cycle, 1+1 and 2+1. */
export function exactG(partition: Partition, alpha: number): number | undefined {
  if (partition.length === 1) return cycleCoefficient(partition[0], alpha);
  const g11 = alpha * (alpha - 1);
  const value = { 11: g11, 21: 2 * (1 - 2 * alpha) * g11 }[partitionLabel(partition)];
  return value === undefined ? undefined : withoutMinusZero(value);
}
