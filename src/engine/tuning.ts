import { massRatioOf } from './contrast';
import { planeTuningFor, type PlaneTuning } from './plane/tuning';
import type { Problem } from './problem';
import { sectorTermsOf } from './sectors/tuning';
import { GROUP_ALPHAS, type TableGrid } from './table';
import type { TrapTermTuning } from './term';
import { trapTermsOf } from './trap/tuning';

// Lengths are in λ/√π. Each cut-off leaves a bias, which bench/systematics.ts measures. The rest
// changes the variance and the cost, but not the mean.

export interface SharedTuning {
  /** A cut-off: the bits of a word that make a uniform number. */
  uniformMask: number;
}

export interface CountTuning {
  /** A cut-off: two pairs that share a particle are in conflict when d₁ + d₂ is below this. */
  conflictLimit: number;
  /** A cut-off: slices of this level are not bisected. */
  deepestLevel: number;
}

export interface SmoothTuning extends TableGrid {
  /** A cut-off: no slice is shorter than this times the longest. */
  leastDuration: number;
}

type CutOffs = SharedTuning & CountTuning & SmoothTuning;

interface TuningByMethod {
  'cluster-expansion': CutOffs & PlaneTuning;
  'thermal-paths': CutOffs & { terms: TrapTermTuning[] };
  'twisted-paths': CutOffs & { terms: TrapTermTuning[] };
}

export type Tuning<Sampled extends Problem = Problem> = TuningByMethod[Sampled['method']];

/** With more α than this, a table for groups of eight is the faster one to read. */
const MOST_SINGLE_ALPHAS = 3;

/**
 * Two pairs whose steps have the correlation r both wind with a chance of about e^(−(d₁ + d₂)/(1 + r)).
 * r is ½ for equal masses, and nears 1 where the particle that they share is light.
 */
function conflictLimitOf(problem: Problem): number {
  const correlation = 1 / (1 + 1 / massRatioOf(problem));
  return (17 * (1 + correlation)) / 1.5;
}

function pathTuningFor(problem: Problem): PlaneTuning | { terms: TrapTermTuning[] } {
  switch (problem.method) {
    case 'cluster-expansion':
      return planeTuningFor(problem);
    case 'thermal-paths':
      return { terms: trapTermsOf(problem) };
    case 'twisted-paths':
      return { terms: sectorTermsOf(problem) };
  }
}

export function tuningFor<Sampled extends Problem>(problem: Sampled): Tuning<Sampled>;
export function tuningFor(problem: Problem): Tuning {
  return {
    ...pathTuningFor(problem),
    uniformMask: 0xffffffff,

    conflictLimit: conflictLimitOf(problem),
    deepestLevel: 28,

    groupAlphas: problem.alphas.length <= MOST_SINGLE_ALPHAS ? 1 : GROUP_ALPHAS,
    leastDuration: 2 ** -40,
    lowestOctave: -28,
    octaves: 32,
    columnBits: 2,
    rows: 24,
  };
}
