import { Fraction } from './fraction';
import type { Partition } from './partitions';

/** Π ν_L!: the ways to reorder the cycles of equal length. */
export function reorderings(partition: Partition): number {
  return partition.reduce((product, length, i) => product * (i - partition.indexOf(length) + 1), 1);
}

/** The weight of G_P in b_N: Π 1 / (ν_L! L^(2ν_L)). */
export function clusterWeight(partition: Partition): Fraction {
  return partition.reduce(
    (weight, length) => weight.div(length ** 2),
    new Fraction(1, reorderings(partition)),
  );
}
