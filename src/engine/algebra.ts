// Turns an integrand's terms into the programs that give each term of the insertion series.
import { setImmediate } from 'node:timers/promises';
import { pairCount, type Partition } from '../combinatorics/partitions';
import { observablesOf, type Integrand } from '../combinatorics/terms';
import { remembered } from '../values/remembered';
import {
  assignSlots,
  linksOf,
  splitIntoBlocks,
  type Block,
  type Slots,
  type BlockProduct,
} from './blocks';
import { connectedPart } from './connected';
import { ONE, ProgramBuilder, type Monomial, type Program } from './program';

export interface Algebra extends Slots {
  /** Each of these three reads the links' factors and the insides' factor, and gives the observables. */
  noInsertion: Program;
  /** This also reads the slots. */
  oneInsertion: Program;
  /** This also reads the product of S over the slices, for each output of `rates`. */
  moreInsertions: Program;
  /** From the slots to the distinct S of the terms. */
  rates: Program;
}

/** For masses of 1. */
async function compile(
  partition: Partition,
  integrand: Integrand,
): Promise<Algebra & { corners: number[] }> {
  const observables = observablesOf(partition, integrand);
  const insides = integrand !== 'line' && partition[0] > 1;
  const { terms, blocks } = splitIntoBlocks(partition, observables);
  const slots = assignSlots(partition, blocks, insides);
  const slotCount = slots.slotEnds.length;
  const links = linksOf(partition.length);
  const factors = pairCount(partition.length) + 1;
  const drifts = (block: Block): boolean => block.slots.length > 0;

  const finish = (builder: ProgramBuilder, values: number[]): Program =>
    builder.finish(
      values.map((value) =>
        builder.polynomial([{ coefficient: 1, factors: [value, insides ? factors - 1 : ONE] }]),
      ),
    );
  type Expand = (term: BlockProduct, W: (block: Block) => number) => Monomial[];
  const programOf = async (builder: ProgramBuilder, expand: Expand): Promise<Program> => {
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
      : await programOf(never, ({ coefficient, blocks }, W) => [
          { coefficient, factors: blocks.map(W) },
        ]);

  // With one insertion a term is linear in S, so each block can carry it in turn.
  const once = new ProgramBuilder(factors + slotCount);
  const rateOfBlock = remembered((block: Block) =>
    once.sum(block.slots.map(({ register, key }) => ({ register: factors + register, key }))),
  );
  const oneInsertion = await programOf(once, ({ coefficient, blocks }, W) =>
    blocks.filter(drifts).map((carrier) => ({
      coefficient,
      factors: [
        once.times(rateOfBlock(carrier), W(carrier)),
        ...blocks.filter((block) => block !== carrier).map(W),
      ],
    })),
  );

  const sums = new ProgramBuilder(slotCount);
  const blockRate = remembered((block: Block) => sums.sum(block.slots));
  const rateRegisters = new Map<number, number>();
  const rateOf = new Map<BlockProduct, number>();
  for (const term of terms.flat().filter(({ blocks }) => blocks.some(drifts))) {
    const rate = term.blocks
      .filter(drifts)
      .map(blockRate)
      .reduce((a, b) => sums.plus(a, b));
    if (!rateRegisters.has(rate)) rateRegisters.set(rate, factors + rateRegisters.size);
    rateOf.set(term, rateRegisters.get(rate)!);
  }
  const often = new ProgramBuilder(factors + rateRegisters.size);
  const moreInsertions = await programOf(often, (term, W) => {
    if (!rateOf.has(term)) return [];
    const [carriers, others] = [term.blocks.filter(drifts), term.blocks.filter((b) => !drifts(b))];
    const carried = carriers.map(W).reduce((a, b) => often.times(a, b), rateOf.get(term)!);
    return [{ coefficient: term.coefficient, factors: [carried, ...others.map(W)] }];
  });

  const rates = sums.finish([...rateRegisters.keys()]);
  return { ...slots, noInsertion, oneInsertion, moreInsertions, rates };
}

/** The integrals of a mixture share their partitions. */
const compiled = remembered(compile, (partition, integrand) => `${partition} ${integrand}`);

/** `masses` are those of the particles. */
export async function compileAlgebra(
  partition: Partition,
  integrand: Integrand,
  masses: ArrayLike<number>,
): Promise<Algebra> {
  const { corners, ...algebra } = await compiled(partition, integrand);
  const tripleWeights = algebra.tripleWeights.map((sign, t) => sign / masses[corners[t]]);
  return { ...algebra, tripleWeights };
}
