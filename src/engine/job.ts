import { cyclesOfParticles, pairCount, particleCount } from '../combinatorics/partitions';
import { observablesOf } from '../combinatorics/terms';
import { compileAlgebra, type Algebra } from './algebra';
import { generatorFor, type Choices } from './generator';
import { placingOf, type Placing } from './placing';
import { checkProblem, type Problem } from './problem';
import { compileRegisters, type RegisterProgram } from './registers';
import { cycleMixtureOf, systemKeyOf } from './systems';
import { tableSource, type TableSource } from './table';
import type { TermTuning } from './term';
import { trappingOf, type Trapping } from './trap/trapping';
import type { CountTuning, SharedTuning, SmoothTuning, Tuning } from './tuning';

/** A chunk of `smooth` is shared between the terms of the series in blocks of this many samples. */
export const BLOCK_SAMPLES = 16;
/** The share of a term that has one block of each chunk. */
export const WHOLE_SHARE = 2 ** 24;

/** A problem as the kernels of both engines read it, with lengths in λ/√π. native/job.h mirrors it. */
export type Job = CountJob | SmoothJob | TrapCountJob | TrapSmoothJob;

export type CountJob = WindingJob & PlacedJob & RegisterProgram;
export type SmoothJob = SeriesJob & PlacedJob & Algebra;
export type TrapCountJob = WindingJob & TrapJob;
export type TrapSmoothJob = SeriesJob & TrapJob;

export interface SharedJob extends SharedTuning {
  /** Part of the random key, so that no two integrals or estimators share numbers. */
  integralKey: number;
  cycles: Uint32Array;
  /** Of each particle. */
  masses: Float64Array;
  /** The distinct couplings, and for each pair of particles the index of its own. */
  couplings: Float64Array;
  pairCouplings: Uint32Array;
  alphas: Float64Array;
}

export interface PlacedJob extends SharedJob, Placing {
  inTrap: false;
}

export interface TrapJob extends SharedJob, Trapping {
  inTrap: true;
}

export interface WindingJob extends SharedJob, CountTuning {
  smooth: false;
}

export interface Term extends Omit<TermTuning, 'blocks' | 'shuffle'> {
  /** Its blocks in each chunk, in units of 1/WHOLE_SHARE. */
  share: number;
  /** The lattice's step for each word of a sample. */
  generator: Uint32Array;
}

export interface SeriesJob extends SharedJob, SmoothTuning {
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
  return (
    ((systemKeyOf(problem) << 12) |
      flags.reduce((bits, flag) => (bits << 1) | Number(flag), cycles)) >>>
    0
  );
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

async function seriesJobOf(
  shared: SharedJob & SmoothTuning,
  problem: Problem,
  tuning: Tuning,
  tableFor: TableSource,
  choicesOf: (term: TermTuning) => Choices,
): Promise<SeriesJob> {
  return {
    ...shared,
    smooth: true,
    terms: tuning.terms.map((own, insertions) => {
      const { blocks, shuffle, ...term } = own;
      const generator = generatorFor(problem.partition, insertions, shuffle, choicesOf(own));
      return { ...term, share: Math.round(blocks * WHOLE_SHARE), generator };
    }),
    tables: await Promise.all(
      Array.from(shared.couplings, (own) => tableFor(own, problem.alphas, tuning)),
    ),
  };
}

export async function prepareJob(
  problem: Problem,
  tuning: Tuning,
  tableFor = tableSource(),
): Promise<Job> {
  checkProblem(problem);
  const { partition, system, integrand, estimator, alphas } = problem;
  const shared = {
    ...tuning,
    ...particlesOf(problem),
    integralKey: integralKeyOf(problem),
    cycles: Uint32Array.from(partition),
    alphas: Float64Array.from(alphas),
  };
  if (system.kind === 'trap') {
    const trapping = { ...trappingOf(partition, system), inTrap: true as const };
    if (estimator === 'count') return { ...shared, ...trapping, smooth: false };
    return {
      ...(await seriesJobOf(shared, problem, tuning, tableFor, () => ({ centre: true }))),
      ...trapping,
    };
  }

  const placing = { ...placingOf(problem, tuning.byClouds), inTrap: false as const };
  if (estimator === 'count') {
    const observables = observablesOf(partition, integrand);
    const registers = compileRegisters(pairCount(particleCount(partition)), observables);
    return { ...shared, ...placing, ...registers, smooth: false };
  }
  const algebra = await compileAlgebra(partition, integrand, shared.masses);
  const series = await seriesJobOf(shared, problem, tuning, tableFor, ({ meetingShare }) => ({
    box: placing.boxSide > 0,
    tree: placing.trees.length > 3,
    meeting: meetingShare > 0,
  }));
  return { ...series, ...placing, ...algebra };
}
