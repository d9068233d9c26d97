// The blocks of an integrand's terms, and the slots of S.
//
// A term holds some links, and is the product of their factors, W, times that of the cycles'
// insides. Its links join the cycles into blocks. S is a sum over triples of particles, and so over
// the blocks that have any. Triples that always stand in the same blocks share a slot.
import { cyclesOfParticles, pairIndex, type Partition } from '../combinatorics/partitions';
import { pairMasks, type Observable } from '../combinatorics/terms';
import type { Keyed } from './program';

export interface Slots {
  /** Two words for each particle i with two partners j < k: the pairs ij and ik. */
  triples: Uint32Array;
  /** 1/m_i, and negative if i lies between the two, so that one of the pairs is reversed. */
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

export interface Term {
  coefficient: number;
  /** In the order of their first cycles. */
  blocks: Block[];
}

export function linksOf(cycles: number): { link: number; key: [number, number] }[] {
  const all = Array.from({ length: cycles }, (_, e) =>
    Array.from({ length: e }, (_, d) => ({
      link: pairIndex(d, e),
      key: [e, d] as [number, number],
    })),
  );
  return all.flat();
}

/** Its links tell a block from all others. A lone cycle has none, and is named by its own bit, negated. */
function nameOf(cycles: number, links: number): number {
  return links === 0 ? -cycles : links;
}

export function splitIntoBlocks(
  partition: Partition,
  observables: readonly Observable[],
): { terms: Term[][]; blocks: Block[] } {
  const masks = pairMasks(partition).links;
  const links = linksOf(partition.length);
  const known = new Map<number, Block>();
  const blocksOf = (pairs: number): Block[] => {
    const held = links.filter(({ link }) => (pairs & masks[link]) !== 0);
    const blocks: Block[] = [];
    for (let first = 0, seen = 0; first < partition.length; first++) {
      if ((seen >> first) & 1) continue;
      let [cycles, own] = [1 << first, 0];
      for (let before = -1; own !== before;) {
        before = own;
        for (const { link, key } of held) {
          const ends = (1 << key[0]) | (1 << key[1]);
          if (cycles & ends) [cycles, own] = [cycles | ends, own | (1 << link)];
        }
      }
      seen |= cycles;
      const name = nameOf(cycles, own);
      if (!known.has(name)) known.set(name, { cycles, links: own, slots: [] });
      blocks.push(known.get(name)!);
    }
    return blocks;
  };
  const terms = observables.map(({ terms }) =>
    Array.from(terms, ([pairs, coefficient]) => ({ coefficient, blocks: blocksOf(pairs) })),
  );
  return { terms, blocks: [...known.values()] };
}

/** Fills in each block's slots. */
export function assignSlots(
  partition: Partition,
  blocks: readonly Block[],
  insides: boolean,
  masses: ArrayLike<number>,
): Slots {
  const cycleOf = cyclesOfParticles(partition);
  const indexOf = (a: number, b: number): number => pairIndex(Math.min(a, b), Math.max(a, b));
  const holds = (block: Block, c: number, d: number): boolean =>
    c === d
      ? insides && ((block.cycles >> c) & 1) === 1
      : ((block.links >> indexOf(c, d)) & 1) === 1;

  const slots = new Map<string, { holders: Block[]; key: number[]; triples: number[][] }>();
  cycleOf.forEach((c, i) => {
    for (const {
      key: [k, j],
    } of linksOf(cycleOf.length)) {
      if (j === i || k === i) continue;
      const [d, e] = [cycleOf[j], cycleOf[k]];
      const holders = blocks.filter((block) => holds(block, c, d) && holds(block, c, e));
      if (holders.length === 0) continue;
      const name = holders.map(({ cycles, links }) => nameOf(cycles, links)).join();
      const key = [...[c, d, e].sort((a, b) => b - a), slots.size];
      if (!slots.has(name)) slots.set(name, { holders, key, triples: [] });
      slots
        .get(name)!
        .triples.push([indexOf(i, j), indexOf(i, k), (j < i && i < k ? -1 : 1) / masses[i]]);
    }
  });

  const ascending = [...slots.values()].sort((a, b) => {
    const place = a.key.findIndex((digit, i) => digit !== b.key[i]);
    return a.key[place] - b.key[place];
  });
  ascending.forEach(({ holders, key }, register) => {
    for (const block of holders) block.slots.push({ register, key });
  });
  const all = ascending.flatMap(({ triples }) => triples);
  let end = 0;
  return {
    triples: Uint32Array.from(all.flatMap(([ij, ik]) => [ij, ik])),
    tripleWeights: Float64Array.from(all, ([, , weight]) => weight),
    slotEnds: Uint32Array.from(ascending, ({ triples }) => (end += triples.length)),
  };
}
