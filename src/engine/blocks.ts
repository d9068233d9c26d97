// The blocks of an integrand's terms, and the slots of S.
//
// A term holds some links, and is the product of their factors, W, times that of the cycles'
// insides. Its links join the cycles into blocks. S is a sum over triples of particles, and so over
// the blocks that have any. Triples that always stand in the same blocks share a slot.
import { cyclesOfParticles, pairIndex, type Partition } from '../combinatorics/partitions';
import { pairMasks, type Observable } from '../combinatorics/terms';
import { endsOf } from '../values/list';
import type { Keyed } from './program';

export interface Slots {
  /**
   * Two words for each particle i with two partners j < k: the pairs ij and ik. They come in threes,
   * for the corners of a triangle in their order.
   */
  triples: Uint32Array;
  /** 1/m_i, and negative if i lies between the two, so that one of the pairs is reversed. 0 for a corner of another slot. */
  tripleWeights: Float64Array;
  /** Where each slot's triples end. */
  slotEnds: Uint32Array;
}

export interface Block {
  /** A bit for each of its cycles, and for each of its links. */
  cycles: number;
  links: number;
  slots: Keyed[];
}

export interface BlockProduct {
  coefficient: number;
  /** In the order of their first cycles. */
  blocks: Block[];
}

interface Triangle {
  /** Ascending. */
  particles: number[];
  weights: number[];
}

/** Every pair of cycles. Its key has the later cycle first. */
export function linksOf(cycles: number): { link: number; key: number[] }[] {
  const upTo = (end: number): number[] => [...Array(end).keys()];
  return upTo(cycles).flatMap((e) => upTo(e).map((d) => ({ link: pairIndex(d, e), key: [e, d] })));
}

/** Its links tell a block from all others. A lone cycle has none, and is named by its bit, negated. */
function nameOf(cycles: number, links: number): number {
  return links === 0 ? -cycles : links;
}

export function splitIntoBlocks(
  partition: Partition,
  observables: readonly Observable[],
): { terms: BlockProduct[][]; blocks: Block[] } {
  const masks = pairMasks(partition).links;
  const links = linksOf(partition.length);
  const known = new Map<number, Block>();
  const blocksOf = (pairs: number): Block[] => {
    const held = links.filter(({ link }) => (pairs & masks[link]) !== 0);
    const blocks: Block[] = [];
    for (let first = 0, seen = 0; first < partition.length; first++) {
      if ((seen >> first) & 1) continue;
      // The block grows along its links until none is added.
      let [cycles, joining] = [1 << first, 0];
      for (let before = -1; joining !== before;) {
        before = joining;
        for (const { link, key } of held) {
          const ends = (1 << key[0]) | (1 << key[1]);
          if (cycles & ends) [cycles, joining] = [cycles | ends, joining | (1 << link)];
        }
      }
      seen |= cycles;
      const name = nameOf(cycles, joining);
      if (!known.has(name)) known.set(name, { cycles, links: joining, slots: [] });
      blocks.push(known.get(name)!);
    }
    return blocks;
  };
  const terms = observables.map(({ terms }) =>
    Array.from(terms, ([pairs, coefficient]) => ({ coefficient, blocks: blocksOf(pairs) })),
  );
  return { terms, blocks: [...known.values()] };
}

function trianglesOf(particles: number): number[][] {
  return linksOf(particles).flatMap(({ key: [k, j] }) =>
    Array.from({ length: j }, (_, i) => [i, j, k]),
  );
}

/** Fills in each block's slots. The weights are for masses of 1, and `corners` has each triple's particle i. */
export function assignSlots(
  partition: Partition,
  blocks: readonly Block[],
  insides: boolean,
): Slots & { corners: number[] } {
  const cycleOf = cyclesOfParticles(partition);
  const indexOf = (a: number, b: number): number => pairIndex(Math.min(a, b), Math.max(a, b));
  const holds = (block: Block, c: number, d: number): boolean =>
    c === d
      ? insides && ((block.cycles >> c) & 1) === 1
      : ((block.links >> indexOf(c, d)) & 1) === 1;

  const slots = new Map<string, { holders: Block[]; key: number[]; triangles: Triangle[] }>();
  for (const particles of trianglesOf(cycleOf.length)) {
    particles.forEach((i, corner) => {
      const [c, d, e] = [i, ...particles.toSpliced(corner, 1)].map((particle) => cycleOf[particle]);
      const holders = blocks.filter((block) => holds(block, c, d) && holds(block, c, e));
      if (holders.length === 0) return;
      const name = holders.map(({ cycles, links }) => nameOf(cycles, links)).join();
      const key = [...[c, d, e].sort((a, b) => b - a), slots.size];
      if (!slots.has(name)) slots.set(name, { holders, key, triangles: [] });
      const { triangles } = slots.get(name)!;
      if (triangles.at(-1)?.particles !== particles)
        triangles.push({ particles, weights: [0, 0, 0] });
      triangles.at(-1)!.weights[corner] = corner === 1 ? -1 : 1;
    });
  }

  const ascending = [...slots.values()].sort((a, b) => {
    const place = a.key.findIndex((digit, i) => digit !== b.key[i]);
    return a.key[place] - b.key[place];
  });
  ascending.forEach(({ holders, key }, register) => {
    for (const block of holders) block.slots.push({ register, key });
  });
  const all = ascending.flatMap(({ triangles }) => triangles);
  const triples = all.flatMap(({ particles: [i, j, k] }) => {
    const [x, y, z] = [pairIndex(i, j), pairIndex(i, k), pairIndex(j, k)];
    return [x, y, x, z, y, z];
  });
  const triangleEnds = endsOf(ascending.map(({ triangles }) => triangles));
  return {
    triples: Uint32Array.from(triples),
    tripleWeights: Float64Array.from(all.flatMap(({ weights }) => weights)),
    corners: all.flatMap(({ particles }) => particles),
    slotEnds: Uint32Array.from(triangleEnds, (end) => 3 * end),
  };
}
