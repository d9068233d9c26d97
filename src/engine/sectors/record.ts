// What a bin holds for the sectors of angular momentum.
//
// The paths end turned by one of the twists γ = (k + ½)π/twists. A twist has six rows: the real and
// the imaginary part of Φ, ΦR and ΦR², as in ../trap/record.ts. The mean of a row over all samples is its
// mean at that twist. With swaps a second set of these rows follows, for 1 − α.
// A row has an entry for each sampled α. After all the rows comes the entry of each at α = 0.
import { RADIUS_ROWS, type Swaps } from '../trap/record';

export interface SectorIntegral {
  /** In ħω/k. */
  temperature: number;
  swaps: Swaps;
  twists: number;
}

export const MAX_TWISTS = 64;
export const TWIST_ROWS = 2 * RADIUS_ROWS;

export function twistAngle(twist: number, twists: number): number {
  return ((twist + 0.5) * Math.PI) / twists;
}

/** Without swaps, the sums at 1 − α are those at α but for a sign. */
export function sideCount({ swaps }: SectorIntegral): number {
  return swaps.some((count) => count > 0) ? 2 : 1;
}

export function sectorRowCount(integral: SectorIntegral): number {
  return sideCount(integral) * integral.twists * TWIST_ROWS;
}
