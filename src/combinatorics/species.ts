// Particle numbers and partitions of several species.
import { partitionsOf, type Partition } from './partitions';

/** How many particles there are of each species. */
export type Numbers = readonly number[];

/** Cycles of one length are in the order of their species. */
export interface MixedPartition {
  partition: Partition;
  species: readonly number[];
}

function numbersWithTotal(species: number, total: number): Numbers[] {
  if (species === 1) return [[total]];
  return Array.from({ length: total + 1 }, (_, rest) =>
    numbersWithTotal(species - 1, rest).map((others) => [total - rest, ...others]),
  ).flat();
}

/** By their total, from 0 to `order`. So for one species the place in this list is N. */
export function numbersUpTo(species: number, order: number): Numbers[] {
  return Array.from({ length: order + 1 }, (_, total) => numbersWithTotal(species, total)).flat();
}

export function mixedPartition(
  cycles: readonly (readonly [length: number, species: number])[],
): MixedPartition {
  const sorted = cycles.toSorted((a, b) => b[0] - a[0] || a[1] - b[1]);
  return { partition: sorted.map(([length]) => length), species: sorted.map(([, index]) => index) };
}

/** Every way to split each species' particles into cycles. */
export function mixedPartitionsOf(numbers: Numbers): MixedPartition[] {
  let ways: (readonly [length: number, species: number])[][] = [[]];
  numbers.forEach((count, species) => {
    const splits = partitionsOf(count).map((lengths) =>
      lengths.map((length) => [length, species] as const),
    );
    ways = ways.flatMap((cycles) => splits.map((split) => [...cycles, ...split]));
  });
  return ways.map(mixedPartition);
}
