import { particleCount } from '../combinatorics/partitions';
import type { Problem } from './problem';
import type { TableGrid } from './table';

/** These change the variance and the cost, but not the mean. */
interface Sampling {
  /** A step of the `tree` placement has a density ∝ (1 + r² / stepWidthSquared)⁻⁵. */
  stepWidthSquared: number;
  /** How many times their true variance the shapes, the first midpoints and the later ones get. */
  shapeSpread: number;
  firstSpread: number;
  laterSpread: number;
  /**
   * `smooth` reaches a slice at level ℓ ≥ 1 with a chance of about budget × weight ×
   * budgetDecay^(ℓ−1) ÷ (1 + reachScale × the sample's reach)⁴ ÷ (1 + urgencyScale × (d₁ + d₂))⁴.
   */
  budget: number;
  budgetDecay: number;
  reachScale: number;
  urgencyScale: number;
}

/** Each of these leaves a bias, which bench/systematics.ts measures. */
interface Cutoffs extends TableGrid {
  /** Two pairs that share a particle are in conflict when d₁ + d₂ is below this. */
  conflictLimit: number;
  /** `smooth` takes a pair of larger clearance not to wind. */
  clearanceLimit: number;
  /** `smooth` drops a sample if the clearances that link its cycles add up to more. */
  reachLimit: number;
  /** From this weight on, the native `smooth` multiplies in float64. */
  preciseWeight: number;
  /** Slices of this level are not bisected. */
  deepestLevel: number;
  /** The bits of a word that make a uniform number. */
  uniformMask: number;
}

export interface Tuning extends Sampling, Cutoffs {}

export function tuningFor({ partition, estimator }: Problem): Tuning {
  const smooth = estimator === 'smooth';
  return {
    stepWidthSquared: smooth ? 0.7 - 0.1 * Math.min(2, Math.max(0, partition.length - 3)) : 0.4,
    shapeSpread: smooth ? 1.25 : 1,
    firstSpread: 1.55,
    laterSpread: 1.35,
    // A bisection costs more with each particle.
    budget: 1.5 * 0.65 ** Math.max(0, particleCount(partition) - 4),
    // Three particles meet half as often at each level, so below 2^(−1/3) the fourth moment diverges.
    budgetDecay: 0.8,
    reachScale: 0.1,
    urgencyScale: 0.3,

    conflictLimit: 17,
    clearanceLimit: 20,
    reachLimit: 26,
    preciseWeight: 1000,
    deepestLevel: 28,
    uniformMask: 0xffffffff,
    columnBits: 2,
    rows: 16,
  };
}
