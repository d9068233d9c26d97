import type { Problem } from './problem';
import type { TableGrid } from './table';

/** Those before `conflictLimit` change only the variance. bench/systematics.mjs measures the bias of the rest. */
export interface Tuning extends TableGrid {
  /** A step of the `tree` placement has a density ∝ (1 + r² / stepWidthSquared)⁻⁵. */
  stepWidthSquared: number;
  /** How many times their true variance the shapes, the first midpoints and the later ones get. */
  shapeSpread: number;
  firstSpread: number;
  laterSpread: number;
  /**
   * `smooth` reaches a slice at level ℓ ≥ 1, whose worst conflict is d₁ + d₂, with a chance of about
   * budget × weight × budgetDecay^(ℓ−1) / (1 + urgencyScale × (d₁ + d₂))⁴.
   */
  budget: number;
  reachScale: number;
  budgetDecay: number;
  urgencyScale: number;

  /** Two pairs that share a particle are in conflict when d₁ + d₂ is below this. */
  conflictLimit: number;
  /** `smooth` takes a pair of larger clearance not to wind. */
  clearanceLimit: number;
  /** `smooth` drops a sample if the clearances that link its cycles add up to more. */
  reachLimit: number;
  /** Slices of this level are not bisected. */
  deepestLevel: number;
  /** The bits of a word that make a uniform number. */
  uniformMask: number;
}

export function tuningFor({ estimator }: Problem): Tuning {
  const smooth = estimator === 'smooth';
  return {
    stepWidthSquared: (8 * (smooth ? 0.55 : 0.8 / 4)) / (2 * Math.PI),
    shapeSpread: smooth ? 1.25 : 1,
    firstSpread: 1.55,
    laterSpread: 1.4,
    budget: 0.4,
    reachScale: 0.05,
    budgetDecay: 0.8,
    urgencyScale: 0.125,
    conflictLimit: smooth ? 18 : 15,
    clearanceLimit: 20,
    reachLimit: 26,
    deepestLevel: 28,
    uniformMask: 0xffffffff,
    columnBits: 2,
    rows: 16,
  };
}
