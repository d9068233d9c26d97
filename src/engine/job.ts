// From a problem and its tuning to the job that a kernel reads.
import { createHash } from 'node:crypto';
import { cyclesOfParticles, pairCount, particleCount } from '../combinatorics/partitions';
import { observablesOf } from '../combinatorics/terms';
import type { NonAbelian } from '../systems/system';
import { modelOf } from '../theory/models';
import { compileAlgebra, type Algebra } from './algebra';
import { braidingOf, type Braiding } from './braids/braiding';
import { braidTermsOf, type BraidTerms } from './braids/terms';
import { skeletonTuningFor, type RouletteTuning, type SkeletonTuning } from './braids/tuning';
import { generatorFor, type Choices } from './generator';
import { placingOf, rootsOf, type Placing } from './plane/placing';
import {
  checkProblem,
  type PlaneProblem,
  type Problem,
  type SectorProblem,
  type TrapProblem,
} from './problem';
import { compileRegisters, type RegisterProgram } from './registers';
import { twistingOf, type Twisting } from './sectors/twisting';
import { cycleMixtureOf, statisticsKeyOf } from './statistics';
import { tableSource, type TableSource } from './table';
import type { TermPlacement, TermSwaps, TermTuning } from './term';
import { trappingOf, type Trapping } from './trap/trapping';
import type { CountTuning, SharedTuning, SmoothTuning, Tuning } from './tuning';

/** A chunk of `smooth` is shared between the terms of the series in blocks of this many samples. */
export const BLOCK_SAMPLES = 16;
/** The share of a term that has one block of each chunk. */
export const WHOLE_SHARE = 2 ** 24;

/** A problem as the kernels of both engines read it, with lengths in λ/√π. native/job.h mirrors it. */
export type Job =
  | CountJob
  | SmoothJob
  | BraidJob
  | TrapCountJob
  | TrapSmoothJob
  | TrapBraidJob
  | SectorCountJob
  | SectorSmoothJob
  | SectorBraidJob;

export type QuarterJob = PlaneJob & { stepWidthSquared: number };
export type CountJob = PairCounting & QuarterJob & RegisterProgram;
export type BraidJob = BraidCounting & QuarterJob & BraidTerms & RouletteTuning;
export type SmoothJob = SeriesJob<TermPlacement> & PlaneJob & Algebra & Clouding;
export type TrapCountJob = PairCounting & TrapJob;
export type TrapBraidJob = BraidCounting & TrapJob;
export type TrapSmoothJob = SeriesJob<TermSwaps> & TrapJob;
export type SectorCountJob = PairCounting & SectorJob;
export type SectorBraidJob = BraidCounting & SectorJob & SkeletonTuning;
export type SectorSmoothJob = SeriesJob<TermSwaps> & SectorJob;

/** The particles, their statistics and the sampled α. */
export interface SharedJob extends SharedTuning {
  /** Part of the random key, so that no two integrals or estimators share numbers. */
  integralKey: number;
  cycles: Uint32Array;
  /** The mass of each particle. */
  masses: Float64Array;
  /** The distinct couplings, and for each pair of particles the index of its own. */
  couplings: Float64Array;
  pairCouplings: Uint32Array;
  alphas: Float64Array;
}

export interface PlaneJob extends SharedJob, Placing {
  place: 'plane';
}

export interface TrapJob extends SharedJob, Trapping {
  place: 'trap';
}

export interface SectorJob extends SharedJob, Twisting {
  place: 'sectors';
}

export type WindingJob = SharedJob & CountTuning;

interface PairCounting extends WindingJob {
  estimator: 'count';
}

/** The kernels have an estimator of their own for `count` with non-abelian anyons. */
interface BraidCounting extends WindingJob, Braiding {
  estimator: 'braid';
}

export interface SeriesTerm extends Omit<TermTuning, 'blocks' | 'shuffle'> {
  /** The term's blocks in each chunk, in units of 1/WHOLE_SHARE. */
  share: number;
  /** The lattice's step for each word of a sample. */
  generator: Uint32Array;
}

export interface SeriesJob<OfPlace = object> extends SharedJob, SmoothTuning {
  estimator: 'smooth';
  /** By the number of insertions. */
  terms: (SeriesTerm & OfPlace)[];
  /** A table for each coupling. */
  tables: Float32Array[];
}

interface Clouding {
  /** Whether the shapes come from their modes, and a tree joins whole cycles. If not, it joins strands. */
  byClouds: boolean;
  /** The roots of unity of each cycle, as [real, imaginary]. */
  roots: Float64Array;
}

/** 20 bits that tell a problem's random numbers from those of the same partition in another system. */
function systemKeyOf(problem: Problem): number {
  if (problem.method === 'cluster-expansion') return statisticsKeyOf(problem);
  const hash = createHash('sha256').update(String(problem.temperature)).digest().readUInt32LE();
  return problem.method === 'thermal-paths'
    ? 2 ** 19 + (hash % 2 ** 19)
    : 2 ** 18 + (hash % 2 ** 18);
}

function integralKeyOf(problem: Problem): number {
  const cycles = problem.partition.reduce((bits, length) => (bits << length) | 1, 1);
  const inPlane = problem.method === 'cluster-expansion';
  // `diagrams` keeps the numbers of `connected`, so that the diagrams add up sample by sample.
  const flags = [
    inPlane && problem.integrand === 'line',
    problem.estimator === 'count',
    inPlane && problem.placement === 'box',
  ];
  const ownKey = flags.reduce((bits, flag) => (bits << 1) | Number(flag), cycles);
  return ((systemKeyOf(problem) << 12) | ownKey) >>> 0;
}

function sharedJobOf(problem: Problem, { uniformMask }: SharedTuning): SharedJob {
  const { coupling, masses } = cycleMixtureOf(problem);
  const cycleOf = cyclesOfParticles(problem.partition);
  const ofPairs = cycleOf.flatMap((d, j) => cycleOf.slice(0, j).map((c) => coupling[c][d]));
  const couplings = [...new Set(ofPairs)];
  return {
    uniformMask,
    integralKey: integralKeyOf(problem),
    cycles: Uint32Array.from(problem.partition),
    masses: Float64Array.from(cycleOf, (cycle) => masses[cycle]),
    couplings: Float64Array.from(couplings),
    pairCouplings: Uint32Array.from(ofPairs, (own) => couplings.indexOf(own)),
    alphas: Float64Array.from(problem.alphas),
  };
}

function pairCountingOf(problem: Problem, tuning: Tuning): PairCounting {
  const { conflictLimit, deepestLevel } = tuning;
  return { ...sharedJobOf(problem, tuning), estimator: 'count', conflictLimit, deepestLevel };
}

/** The record divides a trace by the quantum dimension to the power `scalePower`. */
function braidCountingOf(
  problem: Problem,
  { model }: NonAbelian,
  tuning: Tuning,
  scalePower: number,
): BraidCounting {
  const braiding = braidingOf(modelOf(model), particleCount(problem.partition), scalePower);
  return { ...pairCountingOf(problem, tuning), ...braiding, estimator: 'braid' };
}

async function seriesJobOf<OfPlace>(
  problem: Problem,
  tuning: SharedTuning & SmoothTuning & { terms: (TermTuning & OfPlace)[] },
  tableFor: TableSource,
  choicesOf: (term: OfPlace) => Choices,
): Promise<SeriesJob<OfPlace>> {
  const shared = sharedJobOf(problem, tuning);
  const { leastDuration, groupAlphas, lowestOctave, octaves, columnBits, rows } = tuning;
  const grid = { groupAlphas, lowestOctave, octaves, columnBits, rows };
  return {
    ...shared,
    ...grid,
    estimator: 'smooth',
    leastDuration,
    terms: tuning.terms.map((term, insertions) => ({
      ...term,
      share: Math.round(term.blocks * WHOLE_SHARE),
      generator: generatorFor(problem.partition, insertions, term.shuffle, choicesOf(term)),
    })),
    tables: await Promise.all(
      Array.from(shared.couplings, (own) => tableFor(own, problem.alphas, grid)),
    ),
  };
}

async function planeJobOf(
  problem: PlaneProblem,
  tuning: Tuning<PlaneProblem>,
  tableFor: TableSource,
): Promise<CountJob | SmoothJob | BraidJob> {
  const { partition, integrand, statistics } = problem;
  const plane = { place: 'plane' as const, ...placingOf(problem, tuning) };
  const { stepWidthSquared } = tuning;
  if (statistics.kind === 'model') {
    const { shapeSpread, bridgeSpread, keptWeight, gapDecay, leastChance } = tuning;
    return {
      ...braidCountingOf(problem, statistics, tuning, partition.length),
      ...plane,
      ...braidTermsOf(partition.length),
      ...{ stepWidthSquared, shapeSpread, bridgeSpread, keptWeight, gapDecay, leastChance },
    };
  }
  if (problem.estimator === 'count') {
    const observables = observablesOf(partition, integrand);
    const registers = compileRegisters(pairCount(particleCount(partition)), observables);
    return { ...pairCountingOf(problem, tuning), ...plane, ...registers, stepWidthSquared };
  }
  const series = await seriesJobOf<TermPlacement>(problem, tuning, tableFor, (term) => ({
    box: plane.boxSide > 0,
    tree: plane.trees.length > 3,
    meeting: term.meetingShare > 0,
  }));
  return {
    ...series,
    ...plane,
    ...(await compileAlgebra(partition, integrand, series.masses)),
    byClouds: tuning.byClouds,
    roots: Float64Array.from(partition.flatMap(rootsOf)),
  };
}

async function trapJobOf(
  problem: TrapProblem,
  tuning: Tuning<TrapProblem>,
  tableFor: TableSource,
): Promise<TrapCountJob | TrapSmoothJob | TrapBraidJob> {
  const { partition, statistics } = problem;
  const trap = { place: 'trap' as const, ...trappingOf(problem) };
  if (statistics.kind === 'model')
    return { ...braidCountingOf(problem, statistics, tuning, particleCount(partition)), ...trap };
  if (problem.estimator === 'count') return { ...pairCountingOf(problem, tuning), ...trap };
  const series = await seriesJobOf<TermSwaps>(problem, tuning, tableFor, () => ({ centre: true }));
  return { ...series, ...trap };
}

async function sectorJobOf(
  problem: SectorProblem,
  tuning: Tuning<SectorProblem>,
  tableFor: TableSource,
): Promise<SectorCountJob | SectorSmoothJob | SectorBraidJob> {
  const sectors = { place: 'sectors' as const, ...twistingOf(problem) };
  if (problem.statistics.kind === 'model') {
    const skeletons = skeletonTuningFor(problem, modelOf(problem.statistics.model));
    return { ...braidCountingOf(problem, problem.statistics, tuning, 0), ...sectors, ...skeletons };
  }
  if (problem.estimator === 'count') return { ...pairCountingOf(problem, tuning), ...sectors };
  const series = await seriesJobOf<TermSwaps>(problem, tuning, tableFor, () => ({ twist: true }));
  return { ...series, ...sectors };
}

/** The `tuning` must be one for the problem's place. */
export async function prepareJob(
  problem: Problem,
  tuning: Tuning,
  tableFor = tableSource(),
): Promise<Job> {
  checkProblem(problem);
  switch (problem.method) {
    case 'cluster-expansion':
      return planeJobOf(problem, tuning as Tuning<PlaneProblem>, tableFor);
    case 'thermal-paths':
      return trapJobOf(problem, tuning as Tuning<TrapProblem>, tableFor);
    case 'twisted-paths':
      return sectorJobOf(problem, tuning as Tuning<SectorProblem>, tableFor);
  }
}
