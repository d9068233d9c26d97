import { particleCount, partitionLabel, type Partition } from '../combinatorics/partitions';
import { heavyCount, massRatioOf } from './contrast';
import type { Problem } from './problem';
import { blocksOf } from './shares';
import { SHUFFLES } from './shuffles';
import { cycleMixtureOf } from './systems';
import { GROUP_ALPHAS, type TableGrid } from './table';
import { byInsertions, type TermTuning } from './term';
import { trapTermsOf } from './trap/tuning';

// Lengths are in λ/√π. Each cut-off leaves a bias, which bench/systematics.ts measures. The rest
// changes the variance and the cost, but not the mean.

export interface SharedTuning {
  /** A step of the `tree` placement has a density ∝ (1 + r² / stepWidthSquared)^−(2^stepRoots + 1). */
  stepRoots: number;
  /** A cut-off: the bits of a word that make a uniform number. */
  uniformMask: number;
}

export interface CountTuning {
  stepWidthSquared: number;
  /** A cut-off: two pairs that share a particle are in conflict when d₁ + d₂ is below this. */
  conflictLimit: number;
  /** A cut-off: slices of this level are not bisected. */
  deepestLevel: number;
}

export interface SmoothTuning extends TableGrid {
  /** A cut-off: no slice is shorter than this times the longest. */
  leastDuration: number;
}

export interface Tuning extends SharedTuning, CountTuning, SmoothTuning {
  byClouds: boolean;
  /** By the number of insertions. */
  terms: TermTuning[];
}

/** With more α than this, a table for groups of eight is the faster one to read. */
const MOST_SINGLE_ALPHAS = 3;

/** With two heavy particles the later terms come from paths that stay close together. */
function compacted(term: TermTuning, n: number): TermTuning {
  if (n < 2) return term;
  return {
    ...term,
    stepWidthSquared: Math.fround(term.stepWidthSquared * (n === 2 ? 0.75 : 0.5)),
    shapeSpread: 1,
    bridgeSpread: byInsertions(n - 2, 1.1875, 1.125, 1),
    durationPower: byInsertions(n - 2, 1.5, 2, 2.25, 2.5),
    meetingShare: byInsertions(n - 2, 3 / 8, 5 / 8, 3 / 4),
  };
}

type Widths = Pick<TermTuning, 'stepWidthSquared' | 'shapeSpread' | 'bridgeSpread'>;

function cloudWidthsOf(partition: Partition, n: number): Widths {
  const [particles, longest] = [particleCount(partition), partition[0]];
  const excess = 1.5 * Math.max(0, particles / partition.length - 2);
  return {
    stepWidthSquared: Math.fround(
      byInsertions(n, 6 + excess, 7 + excess, particles, 0.75 * particles),
    ),
    shapeSpread: byInsertions(n, 0.875 + Math.min(6, longest) / 4, 1 + longest / 8, 1.125),
    bridgeSpread: byInsertions(n, 1, 1.09375, 1.1875),
  };
}

function strandWidthsOf(partition: Partition, n: number): Widths {
  const particles = particleCount(partition);
  const length = Math.min(2, particles / partition.length);
  const firstSpread = particles - partition.length > 4 ? 1.375 : 1.5625;
  return {
    stepWidthSquared: Math.fround(
      byInsertions(n, 4 + 2 * length, 5 + 1.5 * length, 3 + 2 * length),
    ),
    shapeSpread: byInsertions(n, firstSpread, 1.3125, 1.1875),
    bridgeSpread: byInsertions(n, 1, 1.125, 1.1875),
  };
}

/** A box and meetings single out a time and a strand, so they go without clouds. */
function hasClouds(problem: Problem): boolean {
  const { estimator, placement } = problem;
  return estimator === 'smooth' && placement === 'tree' && heavyCount(problem) === 0;
}

/** The more pairs there are, the more samples have a close one, and each of those costs twice. */
function exchangeLimitOf(particles: number, n: number): number {
  if (particles > 6) return byInsertions(n, 0, 1 / 256, 1 / 16);
  return byInsertions(n, 0, particles > 4 ? 1 / 64 : 1 / 8, 1 / 4);
}

function termsOf(problem: Problem): TermTuning[] {
  const { partition } = problem;
  const particles = particleCount(partition);
  const widthsOf = hasClouds(problem) ? cloudWidthsOf : strandWidthsOf;
  const hasMeetings = problem.placement === 'tree' && heavyCount(problem) > 0;
  const lightest = Math.min(...cycleMixtureOf(problem).masses);
  const terms = blocksOf(problem, hasClouds(problem)).map((blocks, n) => ({
    blocks,
    ...widthsOf(partition, n),
    durationPower: byInsertions(n, 1, 1.25, 1.5, 2, 2.5, 3),
    exchangeLimit: exchangeLimitOf(particles, n),
    meetingShare: hasMeetings ? byInsertions(n, 0, 1 / 8, 1 / 4, 1 / 2) : 0,
    meetingWidthSquared: 2 ** -byInsertions(n, 0, 12, 9, 10, 11, 12),
    meetingMass: Math.fround(lightest * byInsertions(n, 1, 16, 32, 64, 128)),
    swaps: 0,
    shuffle: SHUFFLES[partitionLabel(partition)]?.[n] ?? 0,
  }));
  // Near α = 0 one cycle has a constant integrand, to which a weight could only add noise.
  if (partition.length === 1) terms[0].shapeSpread = 1;
  return hasMeetings && heavyCount(problem) > 1 ? terms.map(compacted) : terms;
}

/**
 * Two pairs whose steps have the correlation r both wind with a chance of about e^(−(d₁ + d₂)/(1 + r)).
 * r is ½ for equal masses, and nears 1 where the particle that they share is light.
 */
function conflictLimitOf(problem: Problem): number {
  const correlation = 1 / (1 + 1 / massRatioOf(problem));
  return (17 * (1 + correlation)) / 1.5;
}

export function tuningFor(problem: Problem): Tuning {
  return {
    stepRoots: problem.estimator === 'smooth' ? 4 : 2,
    uniformMask: 0xffffffff,

    stepWidthSquared: 1.25,
    conflictLimit: conflictLimitOf(problem),
    deepestLevel: 28,

    terms: problem.system.kind === 'trap' ? trapTermsOf(problem, problem.system) : termsOf(problem),
    byClouds: hasClouds(problem),
    groupAlphas: problem.alphas.length <= MOST_SINGLE_ALPHAS ? 1 : GROUP_ALPHAS,
    leastDuration: 2 ** -40,
    lowestOctave: -28,
    octaves: 32,
    columnBits: 2,
    rows: 24,
  };
}
