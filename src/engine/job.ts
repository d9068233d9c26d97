// From a problem and its tuning to the job that a kernel reads.
import { createHash } from 'node:crypto';
import { cyclesOfParticles } from '../combinatorics/partitions';
import { cycleMixtureOf } from '../systems/statistics/table';
import { compileAlgebra, type Algebra } from './algebra';
import type { BraidTerms } from './braids/terms';
import type { RouletteTuning, SkeletonTuning } from './braids/tuning';
import { generatorFor, type Choices } from './generator';
import { placingOf, rootsOf, type Placing } from './plane/placing';
import {
  checkProblem,
  type PlaneProblem,
  type Problem,
  type SectorProblem,
  type TrapProblem,
} from './problem';
import type { RegisterProgram } from './registers';
import { twistingOf, type Twisting } from './sectors/twisting';
import { tableSource, type TableSource } from './table';
import type { TermPlacement, TermSwaps, TermTuning } from './term';
import { trappingOf, type Trapping } from './trap/trapping';
import type { CountTuning, SharedTuning, SmoothTuning, Tuning } from './tuning';
import type { BraidCounting, PhaseCounting } from './weighing/kind';
import { weighingOf } from './weighing/table';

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
export type CountJob = PhaseCounting & WindingJob & QuarterJob & RegisterProgram;
export type BraidJob = BraidCounting & WindingJob & QuarterJob & BraidTerms & RouletteTuning;
export type SmoothJob = SeriesJob<TermPlacement> & PlaneJob & Algebra & Clouding;
export type TrapCountJob = PhaseCounting & WindingJob & TrapJob;
export type TrapBraidJob = BraidCounting & WindingJob & TrapJob;
export type TrapSmoothJob = SeriesJob<TermSwaps> & TrapJob;
export type SectorCountJob = PhaseCounting & WindingJob & SectorJob;
export type SectorBraidJob = BraidCounting & WindingJob & SectorJob & SkeletonTuning;
export type SectorSmoothJob = SeriesJob<TermSwaps> & SectorJob;

/** The particles, their statistics and the sampled α. */
export interface SharedJob extends SharedTuning {
  /** Part of the random key, so that no two integrals or estimators share numbers. */
  integralKey: number;
  cycles: Uint32Array;
  /** The mass of each particle. */
  masses: Float64Array;
  /** The distinct couplings, and for each pair of particles the index of its coupling. */
  couplings: Float64Array;
  pairCouplings: Uint32Array;
  alphas: Float64Array;
}

export interface PlaneJob extends SharedJob, Placing {
  method: 'cluster-expansion';
}

export interface TrapJob extends SharedJob, Trapping {
  method: 'thermal-paths';
}

export interface SectorJob extends SharedJob, Twisting {
  method: 'twisted-paths';
}

export type WindingJob = SharedJob & CountTuning;

export interface SeriesTerm extends Omit<TermTuning, 'blocks' | 'shuffle'> {
  /** The term's blocks in each chunk, in units of 1/WHOLE_SHARE. */
  share: number;
  /** The lattice's step for each word of a sample. */
  generator: Uint32Array;
}

export interface SeriesJob<OfMethod = object> extends SharedJob, SmoothTuning {
  estimator: 'smooth';
  /** By the number of insertions. */
  terms: (SeriesTerm & OfMethod)[];
  /** A table for each coupling. */
  tables: Float32Array[];
}

interface Clouding {
  /** Whether the shapes come from their modes, and a tree joins whole cycles. If not, it joins strands. */
  byClouds: boolean;
  /** The roots of unity of each cycle, as [real, imaginary]. */
  roots: Float64Array;
}

// The key of an integral has 12 low bits for its cycles and flags, and 20 high bits for its system.
// A change to any of them changes the numbers that a seed gives.
const CYCLE_KEY_BITS = 12;
/** In the plane, a system's key has two bits for the species of each cycle, so it lies below these. */
const LEAST_TRAP_KEYS = { 'thermal-paths': 2 ** 19, 'twisted-paths': 2 ** 18 };

function systemKeyOf(problem: Problem): number {
  if (problem.method === 'cluster-expansion')
    return cycleMixtureOf(problem).species.reduce((bits, species) => (bits << 2) | species, 0);
  const hash = createHash('sha256').update(String(problem.temperature)).digest().readUInt32LE();
  // The keys of a method lie between its least one and twice that.
  const least = LEAST_TRAP_KEYS[problem.method];
  return least + (hash % least);
}

function integralKeyOf(problem: Problem): number {
  // After a leading 1, each cycle has a bit for each particle, of which only the last is set.
  const cycles = problem.partition.reduce((bits, length) => (bits << length) | 1, 1);
  const inPlane = problem.method === 'cluster-expansion';
  // `diagrams` keeps the numbers of `connected`, so that the diagrams add up sample by sample.
  const flags = [
    inPlane && problem.integrand === 'line',
    problem.estimator === 'count',
    inPlane && problem.placement === 'box',
  ];
  const cycleKey = flags.reduce((bits, flag) => (bits << 1) | Number(flag), cycles);
  return ((systemKeyOf(problem) << CYCLE_KEY_BITS) | cycleKey) >>> 0;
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
    pairCouplings: Uint32Array.from(ofPairs, (coupling) => couplings.indexOf(coupling)),
    alphas: Float64Array.from(problem.alphas),
  };
}

function windingJobOf(problem: Problem, tuning: Tuning): WindingJob {
  const { conflictLimit, deepestLevel } = tuning;
  return { ...sharedJobOf(problem, tuning), conflictLimit, deepestLevel };
}

async function seriesJobOf<OfMethod>(
  problem: Problem,
  tuning: SharedTuning & SmoothTuning & { terms: (TermTuning & OfMethod)[] },
  tableFor: TableSource,
  choicesOf: (term: OfMethod) => Choices,
): Promise<SeriesJob<OfMethod>> {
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
      Array.from(shared.couplings, (coupling) => tableFor(coupling, problem.alphas, grid)),
    ),
  };
}

async function planeJobOf(
  problem: PlaneProblem,
  tuning: Tuning<PlaneProblem>,
  tableFor: TableSource,
): Promise<CountJob | SmoothJob | BraidJob> {
  const { partition, integrand } = problem;
  const plane = { method: problem.method, ...placingOf(problem, tuning) };
  if (problem.estimator === 'count') {
    const counting = weighingOf(problem).planeCountingOf(problem);
    const { stepWidthSquared } = tuning;
    return { ...windingJobOf(problem, tuning), ...plane, ...counting, stepWidthSquared };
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
  const trap = { method: problem.method, ...trappingOf(problem) };
  if (problem.estimator === 'count')
    return {
      ...windingJobOf(problem, tuning),
      ...trap,
      ...weighingOf(problem).trapCountingOf(problem),
    };
  const series = await seriesJobOf<TermSwaps>(problem, tuning, tableFor, () => ({ centre: true }));
  return { ...series, ...trap };
}

async function sectorJobOf(
  problem: SectorProblem,
  tuning: Tuning<SectorProblem>,
  tableFor: TableSource,
): Promise<SectorCountJob | SectorSmoothJob | SectorBraidJob> {
  const temperature = problem.temperature * weighingOf(problem).drawnWarmth;
  const sectors = { method: problem.method, ...twistingOf({ ...problem, temperature }) };
  if (problem.estimator === 'count') {
    const counting = weighingOf(problem).sectorCountingOf(problem);
    return { ...windingJobOf(problem, tuning), ...sectors, ...counting };
  }
  const series = await seriesJobOf<TermSwaps>(problem, tuning, tableFor, () => ({ twist: true }));
  return { ...series, ...sectors };
}

/** The `tuning` must be one for the problem's method. */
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
