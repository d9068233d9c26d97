import { Fraction } from './fraction';
import type { Partition } from './partitions';

/** Π ν!: the ways to reorder the cycles of equal length and species. */
export function reorderings(partition: Partition, species: readonly number[] = []): number {
  const alikeUpTo = (cycle: number): number =>
    partition.filter(
      (length, c) => c <= cycle && length === partition[cycle] && species[c] === species[cycle],
    ).length;
  return partition.reduce((product, _, cycle) => product * alikeUpTo(cycle), 1);
}

/** The weight of G_P in b_n, but for the masses: Π 1 / (ν! L^(2ν)). */
export function clusterWeight(partition: Partition, species?: readonly number[]): Fraction {
  return partition.reduce(
    (weight, length) => weight.div(length ** 2),
    new Fraction(1, reorderings(partition, species)),
  );
}
