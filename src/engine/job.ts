import { cyclesOfParticles, pairCount, particleCount } from '../combinatorics/partitions';
import { observablesOf } from '../combinatorics/terms';
import { strandTrees, type StrandTree } from '../combinatorics/trees';
import { compileAlgebra, type Algebra } from './algebra';
import { generatorFor } from './generator';
import { checkProblem, type Problem } from './problem';
import { compileRegisters, type RegisterProgram } from './registers';
import { cycleMixtureOf } from './systems';
import { tableFor } from './table';
import type { CountTuning, SharedTuning, SmoothTuning, TermTuning, Tuning } from './tuning';

/** A chunk of `smooth` is shared between the terms of the series in blocks of this many samples. */
export const BLOCK_SAMPLES = 16;
/** The share of a term that has one block of each chunk. */
export const WHOLE_SHARE = 2 ** 24;

/** A problem as the kernels of both engines read it, with lengths in λ/√π. native/job.h mirrors it. */
export type Job = CountJob | SmoothJob;

export interface SharedJob extends SharedTuning {
  /** Part of the random key, so that no two partitions or estimators share numbers. */
  integralKey: number;
  cycles: Uint32Array;
  /** Of each particle. */
  masses: Float64Array;
  /** The distinct couplings, and for each pair of particles the index of its own. */
  couplings: Float64Array;
  pairCouplings: Uint32Array;
  alphas: Float64Array;
  /** 0 under `tree`. */
  boxSide: number;
  /** The weight under `box`. Under `tree`, the sum of the trees' weights. */
  weightScale: number;
  /**
   * Three words for each kind of spanning tree: the least random word that picks it, and its edges'
   * parent and child strands, four bits each.
   */
  trees: Uint32Array;
}

export interface CountJob extends SharedJob, CountTuning, RegisterProgram {
  smooth: false;
}

export interface Term extends Omit<TermTuning, 'blocks' | 'shuffle'> {
  /** Its blocks in each chunk, in units of 1/WHOLE_SHARE. */
  share: number;
  /** The lattice's step for each word of a sample. */
  generator: Uint32Array;
}

export interface SmoothJob extends SharedJob, SmoothTuning, Algebra {
  smooth: true;
  /** By the number of insertions. */
  terms: Term[];
  /** For each coupling. */
  tables: Float32Array[];
}

function integralKeyOf(problem: Problem): number {
  const { partition, integrand, estimator, placement } = problem;
  const cycles = partition.reduce((bits, length) => (bits << length) | 1, 1);
  // `diagrams` keeps the numbers of `connected`, so that the diagrams add up sample by sample.
  const flags = [integrand === 'line', estimator === 'count', placement === 'box'];
  const species = cycleMixtureOf(problem).species.reduce((bits, own) => (bits << 2) | own, 0);
  return (species << 12) | flags.reduce((bits, flag) => (bits << 1) | Number(flag), cycles);
}

function particlesOf(problem: Problem): Pick<SharedJob, 'masses' | 'couplings' | 'pairCouplings'> {
  const { coupling, masses } = cycleMixtureOf(problem);
  const cycleOf = cyclesOfParticles(problem.partition);
  const ofPairs = cycleOf.flatMap((d, j) => cycleOf.slice(0, j).map((c) => coupling[c][d]));
  const couplings = [...new Set(ofPairs)];
  return {
    masses: Float64Array.from(cycleOf, (cycle) => masses[cycle]),
    couplings: Float64Array.from(couplings),
    pairCouplings: Uint32Array.from(ofPairs, (own) => couplings.indexOf(own)),
  };
}

/** An edge adds to G in proportion to the variance of its pair. */
function weightOf({ edges, count }: StrandTree, masses: Float64Array): number {
  return edges.reduce((weight, [i, j]) => (weight * (1 / masses[i] + 1 / masses[j])) / 2, count);
}

function packTrees(
  trees: readonly StrandTree[],
  weights: readonly number[],
  total: number,
): Uint32Array {
  let before = 0;
  return Uint32Array.from(
    trees.flatMap(({ edges }, t) => {
      const least = Math.round((before / total) * 2 ** 32);
      before += weights[t];
      const strands = (end: 0 | 1): number =>
        edges.reduceRight((bits, edge) => (bits << 4) | edge[end], 0);
      return [least, strands(0), strands(1)];
    }),
  );
}

export async function prepareJob(problem: Problem, tuning: Tuning): Promise<Job> {
  checkProblem(problem);
  const { partition, integrand, area, alphas } = problem;
  const particles = particlesOf(problem);
  const trees = strandTrees(partition, cycleMixtureOf(problem).species);
  const weights = trees.map((tree) => weightOf(tree, particles.masses));
  const total = weights.reduce((sum, weight) => sum + weight);
  const { terms, ...numbers } = tuning;
  const shared = {
    ...numbers,
    ...particles,
    integralKey: integralKeyOf(problem),
    cycles: Uint32Array.from(partition),
    alphas: Float64Array.from(alphas),
    boxSide: Math.sqrt(Math.PI * (area ?? 0)),
    weightScale: area === null ? total : area ** (partition.length - 1),
    trees: packTrees(trees, weights, total),
  };
  if (problem.estimator === 'count') {
    const observables = observablesOf(partition, integrand);
    const registers = compileRegisters(pairCount(particleCount(partition)), observables);
    return { ...shared, ...registers, smooth: false };
  }
  return {
    ...shared,
    ...(await compileAlgebra(partition, integrand, particles.masses)),
    smooth: true,
    terms: terms.map(({ blocks, shuffle, ...term }, insertions) => ({
      ...term,
      share: Math.round(blocks * WHOLE_SHARE),
      generator: generatorFor(
        partition,
        insertions,
        trees.length,
        area !== null,
        shuffle,
        term.meetingShare > 0,
      ),
    })),
    tables: await Promise.all(
      Array.from(particles.couplings, (own) => tableFor(own, alphas, tuning)),
    ),
  };
}
