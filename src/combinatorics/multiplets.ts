// The multiplets of SU(f), as Young diagrams, and the characters of the permutations in them.
import { reorderings } from './cluster';
import { partitionsOf, type Partition } from './partitions';

/** The lengths of the rows of a Young diagram, longest first. */
export type Multiplet = readonly number[];

export function multipletsOf(particles: number, flavours: number): Multiplet[] {
  return partitionsOf(particles).filter((rows) => rows.length <= flavours);
}

/** The total spin of a multiplet of up to two rows. */
export function spinOf([first, second = 0]: Multiplet): number {
  return (first - second) / 2;
}

export function multipletOfSpin(particles: number, spin: number): Multiplet {
  return [particles / 2 + spin, particles / 2 - spin].filter((length) => length > 0);
}

/**
 * The Murnaghan–Nakayama rule. With a bead at each row's length plus the rows below it, to take off a
 * border strip is to move a bead down to a free place, with a sign for each bead that it passes.
 */
function characterOfBeads(beads: readonly number[], [length, ...others]: Partition): number {
  if (length === undefined) return 1;
  let character = 0;
  beads.forEach((bead, row) => {
    const moved = bead - length;
    if (moved < 0 || beads.includes(moved)) return;
    const passed = beads.filter((other) => other > moved && other < bead).length;
    character += (-1) ** passed * characterOfBeads(beads.with(row, moved), others);
  });
  return character;
}

/** χ_Y(P), for the permutations with these cycles. */
export function characterOf(multiplet: Multiplet, partition: Partition): number {
  const beads = multiplet.map((length, row) => length + multiplet.length - 1 - row);
  return characterOfBeads(beads, partition);
}

/** +1 for even permutations and −1 for odd ones. */
export function signOf(partition: Partition): number {
  return partition.reduce((sign, length) => (length % 2 === 0 ? -sign : sign), 1);
}

/** N! over the number of permutations with these cycles. */
export function centralizerOf(partition: Partition): number {
  return partition.reduce((product, length) => product * length, reorderings(partition));
}
