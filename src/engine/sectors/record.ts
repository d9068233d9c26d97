// What a bin holds for the sectors of angular momentum.
//
// The paths end turned by one of the twists γ = (k + ½)π/twists. A twist has six rows: the real and
// the imaginary part of Φ, ΦR and ΦR², as in ../trap/record.ts. The mean of a row over all samples is its
// mean at that twist. With swaps a second set of these rows follows, for 1 − α.
// Non-abelian anyons have a set for each total spin, the lowest first. Their Φ is the trace over its states.
// A row has an entry for each sampled α. After all the rows comes the entry of each at α = 0.
import { RADIUS_ROWS, type TrappedIntegral } from '../trap/record';

export interface SectorIntegral extends TrappedIntegral {
  twists: number;
}

export const MAX_TWISTS = 64;
export const TWIST_ROWS = 2 * RADIUS_ROWS;

export function twistAngle(twist: number, twists: number): number {
  return ((twist + 0.5) * Math.PI) / twists;
}
