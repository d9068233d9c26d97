import { SPECIES_NAMES } from '../values/species';

/** Cycle lengths, longest first: [2, 1, 1]. Particles are numbered cycle by cycle in this order. */
export type Partition = readonly number[];

export function particleCount(partition: Partition): number {
  return partition.reduce((sum, length) => sum + length, 0);
}

/** The cycle that each particle lies in. */
export function cyclesOfParticles(partition: Partition): number[] {
  return partition.flatMap((length, cycle) => Array<number>(length).fill(cycle));
}

/** The paper's subscript, "211", or with the species of each cycle, "2a1a1b". */
export function partitionLabel(
  partition: Partition,
  species?: readonly number[],
  joint = '',
): string {
  return partition
    .map((length, c) => `${length}${species ? SPECIES_NAMES[species[c]] : ''}`)
    .join(joint);
}

/** Every partition of n, from [n] down to [1, …, 1]. */
export function partitionsOf(n: number, longest: number = n): Partition[] {
  if (n === 0) return [[]];
  const partitions: Partition[] = [];
  for (let first = Math.min(n, longest); first >= 1; first--) {
    for (const rest of partitionsOf(n - first, first)) partitions.push([first, ...rest]);
  }
  return partitions;
}

/** The place of the pair i < j in the order 01, 02, 12, 03, 13, 23, … */
export function pairIndex(i: number, j: number): number {
  return (j * (j - 1)) / 2 + i;
}

export function pairCount(items: number): number {
  return (items * (items - 1)) / 2;
}
