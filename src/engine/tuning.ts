import { cyclesOfParticles, particleCount, partitionLabel } from '../combinatorics/partitions';
import type { Problem } from './problem';
import { cycleMixtureOf } from './systems';
import type { TableGrid } from './table';
import { byInsertions, CHUNK_BLOCKS, LAST_TERM, type TermTuning } from './term';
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
  /** By the number of insertions. */
  terms: TermTuning[];
}

/** For the first terms: the shuffle of least variance. bench/shuffles.ts prints these. */
// prettier-ignore
const SHUFFLES: Record<string, number[]> = {
  111: [4, 5], 31: [10, 25], 22: [20, 28], 211: [25, 31], 1111: [5, 0], 41: [0, 6], 32: [13, 11],
  311: [12, 11], 221: [6, 9], 2111: [15, 0], 11111: [9, 0], 51: [7, 10], 42: [17, 4], 411: [4, 3],
  33: [12, 9], 321: [21, 0], 3111: [10, 7], 222: [11, 8], 2211: [23, 9], 21111: [17, 2],
  111111: [23, 2], 61: [3], 52: [0], 511: [14], 43: [11], 421: [0], 4111: [4], 331: [0], 322: [3],
  3211: [7], 31111: [6], 2221: [4], 22111: [13], 211111: [6], 1111111: [8], 71: [4], 62: [6],
  611: [14], 53: [0], 521: [3], 5111: [11], 44: [12], 431: [11], 422: [1], 4211: [1], 41111: [7],
  332: [1], 3311: [4], 3221: [5], 32111: [1], 311111: [14], 2222: [10], 22211: [1], 221111: [1],
  2111111: [14], 11111111: [4],
};

/** For the term with one insertion. */
const LEAST_SECOND_BLOCKS = 3;

/** A particle is heavy above this times the mass of the lightest. */
const HEAVY = 1.5;

/** About ∝ √(variance / time). A box and long cycles make the term without insertions noisy. */
function firstBlocksOf({ partition, system, placement, integrand }: Problem): number {
  const [particles, longest] = [particleCount(partition), partition[0]];
  if (placement === 'box' && partition.length > 1) return 24;
  if (integrand === 'line') return 14;
  if (particles === 3) return system.kind === 'mixture' && longest > 1 ? 8 : 3;
  if (longest === 1) return particles + 2;
  return particles === 4 ? 10 : Math.min(28, 2 * (particles + longest));
}

function massRatioOf(problem: Problem): number {
  const { masses } = cycleMixtureOf(problem);
  return Math.max(...masses) / Math.min(...masses);
}

/** A light particle sees two heavy ones that meet as one flux, which takes many insertions to build. */
function hasTwoHeavy(problem: Problem): boolean {
  const { masses } = cycleMixtureOf(problem);
  const isHeavy = (cycle: number): boolean => masses[cycle] > HEAVY * Math.min(...masses);
  return cyclesOfParticles(problem.partition).filter(isHeavy).length > 1;
}

/**
 * `several` blocks are for all the terms from n = 2 on, and `tail` for those from n = 3 on. Each of
 * those gets `fall` times fewer than the one before.
 */
function laterBlocksOf(problem: Problem): [several: number, tail: number, fall: number] {
  const isSmall = particleCount(problem.partition) <= 4;
  if (hasTwoHeavy(problem)) return isSmall ? [10, 5, 2] : [6, 3, 2];
  if (massRatioOf(problem) > HEAVY) return isSmall ? [6, 3 / 2, 4] : [3, 1 / 2, 4];
  return isSmall ? [3, 1 / 4, 4] : [1, 1 / 8, 4];
}

function blocksOf(problem: Problem): number[] {
  if (particleCount(problem.partition) === 2) return [CHUNK_BLOCKS];
  const [several, tail, fall] = laterBlocksOf(problem);
  const first = Math.min(firstBlocksOf(problem), CHUNK_BLOCKS - LEAST_SECOND_BLOCKS - several);
  const later = Array.from({ length: LAST_TERM - 2 }, (_, k) => {
    const left = tail / fall ** k;
    return k + 3 < LAST_TERM ? left - left / fall : left;
  });
  return [first, CHUNK_BLOCKS - first - several, several - tail, ...later];
}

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

function termsOf(problem: Problem): TermTuning[] {
  const { partition } = problem;
  const particles = particleCount(partition);
  const length = Math.min(2, particles / partition.length);
  // Near α = 0 one cycle has a constant integrand, to which a weight could only add noise.
  const firstSpread =
    partition.length === 1 ? 1 : particles - partition.length > 4 ? 1.375 : 1.5625;
  const hasMeetings = problem.placement === 'tree' && massRatioOf(problem) > HEAVY;
  const lightest = Math.min(...cycleMixtureOf(problem).masses);
  const terms = blocksOf(problem).map((blocks, n) => ({
    blocks,
    stepWidthSquared: Math.fround(
      byInsertions(n, 4 + 2 * length, 5 + 1.5 * length, 3 + 2 * length),
    ),
    shapeSpread: byInsertions(n, firstSpread, 1.3125, 1.1875),
    bridgeSpread: byInsertions(n, 1, 1.125, 1.1875),
    durationPower: byInsertions(n, 1, 1.25, 1.5, 2, 2.5, 3),
    exchangeLimit: byInsertions(n, 0, particles > 4 ? 0.0625 : 0.125, 0.25),
    meetingShare: hasMeetings ? byInsertions(n, 0, 1 / 8, 1 / 4, 1 / 2) : 0,
    meetingWidthSquared: 2 ** -byInsertions(n, 0, 12, 9, 10, 11, 12),
    meetingMass: Math.fround(lightest * byInsertions(n, 1, 16, 32, 64, 128)),
    swaps: 0,
    shuffle: SHUFFLES[partitionLabel(partition)]?.[n] ?? 0,
  }));
  return hasMeetings && hasTwoHeavy(problem) ? terms.map(compacted) : terms;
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

    terms:
      problem.system.kind === 'trap'
        ? trapTermsOf(problem, problem.system.temperature)
        : termsOf(problem),
    leastDuration: 2 ** -40,
    lowestOctave: -28,
    octaves: 32,
    columnBits: 2,
    rows: 24,
  };
}
