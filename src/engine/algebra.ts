// Turns an integrand's terms into the programs that give each term of the insertion series.
//
// A term holds some links, and is the product of their factors, W, times that of the cycles'
// insides. Its links join the cycles into blocks. S is a sum over triples of particles, and so over
// the blocks that have any. Triples that always stand in the same blocks share a slot.
import { setImmediate } from 'node:timers/promises';
import { pairCount, pairIndex, type Partition } from '../combinatorics/partitions';
import { observablesOf, pairMasks, type Integrand, type Observable } from '../combinatorics/terms';
import { ONE, ProgramBuilder, type Keyed, type Monomial, type Program } from './program';

export interface Algebra {
  /**
   * Three words for each particle i with two partners j < k: the pairs ij and ik, and 1 if i lies
   * between the two, so that one of the pairs is reversed.
   */
  triples: Uint32Array;
  /** Where each slot's triples end. */
  slotEnds: Uint32Array;
  /** Each of these three reads the links' factors and the insides' factor, and gives the observables. */
  noInsertion: Program;
  /** This also reads the slots. */
  oneInsertion: Program;
  /** This also reads the product of S over the slices, for each output of `rates`. */
  moreInsertions: Program;
  /** From the slots to the distinct S of the terms. */
  rates: Program;
}

interface Block {
  /** A bit for each of its cycles, and for each of its links. */
  cycles: number;
  links: number;
  slots: Keyed[];
}

interface Term {
  coefficient: number;
  /** In the order of their first cycles. */
  blocks: Block[];
}

function linksOf(cycles: number): { link: number; key: [number, number] }[] {
  const all = Array.from({ length: cycles }, (_, e) =>
    Array.from({ length: e }, (_, d) => ({
      link: pairIndex(d, e),
      key: [e, d] as [number, number],
    })),
  );
  return all.flat();
}

function splitIntoBlocks(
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
      const name = own || -cycles;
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
function assignSlots(
  partition: Partition,
  blocks: readonly Block[],
  insides: boolean,
): Pick<Algebra, 'triples' | 'slotEnds'> {
  const cycleOf = partition.flatMap((length, cycle) => Array<number>(length).fill(cycle));
  const indexOf = (a: number, b: number): number => pairIndex(Math.min(a, b), Math.max(a, b));
  const holds = (block: Block, c: number, d: number): boolean =>
    c === d
      ? insides && ((block.cycles >> c) & 1) === 1
      : ((block.links >> indexOf(c, d)) & 1) === 1;

  const slots = new Map<string, { holders: Block[]; key: number[]; triples: number[] }>();
  cycleOf.forEach((c, i) => {
    for (const {
      key: [k, j],
    } of linksOf(cycleOf.length)) {
      if (j === i || k === i) continue;
      const [d, e] = [cycleOf[j], cycleOf[k]];
      const holders = blocks.filter((block) => holds(block, c, d) && holds(block, c, e));
      if (holders.length === 0) continue;
      const name = holders.map(({ cycles, links }) => links || -cycles).join();
      const key = [...[c, d, e].sort((a, b) => b - a), slots.size];
      if (!slots.has(name)) slots.set(name, { holders, key, triples: [] });
      slots.get(name)!.triples.push(indexOf(i, j), indexOf(i, k), Number(j < i && i < k));
    }
  });

  const ascending = [...slots.values()].sort((a, b) =>
    a.key.map((digit, i) => digit - b.key[i]).find(Boolean)!,
  );
  ascending.forEach(({ holders, key }, register) => {
    for (const block of holders) block.slots.push({ register, key });
  });
  let end = 0;
  return {
    triples: Uint32Array.from(ascending.flatMap(({ triples }) => triples)),
    slotEnds: Uint32Array.from(ascending, ({ triples }) => (end += triples.length / 3)),
  };
}

function remembered<Key>(find: (key: Key) => number): (key: Key) => number {
  const known = new Map<Key, number>();
  return (key) => known.get(key) ?? known.set(key, find(key)).get(key)!;
}

/**
 * The connected part of the links' product, with no subtraction but that in f = link − 1. Summing the
 * terms would leave their rounding, which a weight of 10¹² makes larger than the result.
 *
 * Without its last cycle v, a connected set falls into connected parts, each of which is tied to v.
 * Sets of cycles are bit masks.
 */
function connectedPart(builder: ProgramBuilder, cycles: number): number {
  const sumOf = (...products: number[][]): number =>
    builder.polynomial(products.map((factors) => ({ coefficient: 1, factors })));
  const lastOf = (set: number): number => 31 - Math.clz32(set);

  /** Π links − 1, between the last cycle of a set and all the others. */
  const tie: (set: number) => number = remembered((set: number) => {
    const [v, first] = [lastOf(set), set & -set];
    const link = pairIndex(lastOf(first), v);
    const f = builder.polynomial([
      { coefficient: 1, factors: [link] },
      { coefficient: -1, factors: [] },
    ]);
    return set === (first | (1 << v)) ? f : sumOf([f], [link, tie(set ^ first)]);
  });
  const connected: (set: number) => number = remembered((set: number) => {
    const [v, first] = [1 << lastOf(set), set & -set];
    if (set === v) return ONE;
    const products: number[][] = [];
    for (let part = first; part < v; part++) {
      if ((part & set) !== part || (part & first) === 0) continue;
      products.push([builder.times(connected(part), tie(part | v)), connected(set ^ part)]);
    }
    return sumOf(...products);
  });
  return connected((1 << cycles) - 1);
}

export async function compileAlgebra(partition: Partition, integrand: Integrand): Promise<Algebra> {
  const observables = observablesOf(partition, integrand);
  const insides = integrand !== 'line' && partition[0] > 1;
  const { terms, blocks } = splitIntoBlocks(partition, observables);
  const { triples, slotEnds } = assignSlots(partition, blocks, insides);
  const slotCount = slotEnds.length;
  const links = linksOf(partition.length);
  const factors = pairCount(partition.length) + 1;
  const drifts = (block: Block): boolean => block.slots.length > 0;

  const finish = (builder: ProgramBuilder, values: number[]): Program =>
    builder.finish(
      values.map((value) =>
        builder.polynomial([{ coefficient: 1, factors: [value, insides ? factors - 1 : ONE] }]),
      ),
    );
  type Expand = (term: Term, W: (block: Block) => number) => Monomial[];
  const compile = async (builder: ProgramBuilder, expand: Expand): Promise<Program> => {
    await setImmediate();
    const W = remembered((block: Block) =>
      builder.product(
        links
          .filter(({ link }) => (block.links >> link) & 1)
          .map(({ link, key }) => ({ register: link, key })),
      ),
    );
    const values = terms.map((list) => builder.polynomial(list.flatMap((term) => expand(term, W))));
    return finish(builder, values);
  };

  const never = new ProgramBuilder(factors);
  const noInsertion =
    integrand === 'connected'
      ? finish(never, [connectedPart(never, partition.length)])
      : await compile(never, ({ coefficient, blocks }, W) => [
          { coefficient, factors: blocks.map(W) },
        ]);

  // With one insertion a term is linear in S, so each block can carry it in turn.
  const once = new ProgramBuilder(factors + slotCount);
  const ownRate = remembered((block: Block) =>
    once.sum(block.slots.map(({ register, key }) => ({ register: factors + register, key }))),
  );
  const oneInsertion = await compile(once, ({ coefficient, blocks }, W) =>
    blocks.filter(drifts).map((carrier) => ({
      coefficient,
      factors: [
        once.times(ownRate(carrier), W(carrier)),
        ...blocks.filter((block) => block !== carrier).map(W),
      ],
    })),
  );

  const sums = new ProgramBuilder(slotCount);
  const blockRate = remembered((block: Block) => sums.sum(block.slots));
  const rateRegisters = new Map<number, number>();
  const rateOf = new Map<Term, number>();
  for (const term of terms.flat().filter(({ blocks }) => blocks.some(drifts))) {
    const rate = term.blocks
      .filter(drifts)
      .map(blockRate)
      .reduce((a, b) => sums.plus(a, b));
    if (!rateRegisters.has(rate)) rateRegisters.set(rate, factors + rateRegisters.size);
    rateOf.set(term, rateRegisters.get(rate)!);
  }
  const often = new ProgramBuilder(factors + rateRegisters.size);
  const moreInsertions = await compile(often, (term, W) => {
    if (!rateOf.has(term)) return [];
    const [carriers, others] = [term.blocks.filter(drifts), term.blocks.filter((b) => !drifts(b))];
    const carried = carriers.map(W).reduce((a, b) => often.times(a, b), rateOf.get(term)!);
    return [{ coefficient: term.coefficient, factors: [carried, ...others.map(W)] }];
  });

  const rates = sums.finish([...rateRegisters.keys()]);
  return { triples, slotEnds, noInsertion, oneInsertion, moreInsertions, rates };
}
