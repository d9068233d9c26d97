export const LAST_TERM = 8;
export const CHUNK_BLOCKS = 32;

/** How one term of the insertion series is sampled, by any method. */
export interface TermTuning {
  /** The term's share of the 32 blocks of a chunk. */
  blocks: number;
  /** How many times their true variance the shapes get, or their two lowest modes; and all else. */
  shapeSpread: number;
  bridgeSpread: number;
  /** Above 1, short slices are favoured. */
  durationPower: number;
  /** Two particles closer than this are also exchanged. */
  exchangeLimit: number;
  /** Picks the order of the lattice's components. */
  shuffle: number;
}

/** How one term places the cycles in the plane. */
export interface TermPlacement {
  stepWidthSquared: number;
  /** The share of the samples that is drawn around a meeting of the particles. */
  meetingShare: number;
  /** A meeting's steps are as likely in each octave above this. */
  meetingWidthSquared: number;
  /** At a meeting, half the cycles take the shape that they would have with this mass. */
  meetingMass: number;
}

export interface TermSwaps {
  /** In a trap, so many pairs are also swapped at the end of the last slice, in every combination. */
  swaps: number;
}

export type PlaneTermTuning = TermTuning & TermPlacement;
export type TrapTermTuning = TermTuning & TermSwaps;

/** The last of the `values` serves all later terms. */
export function byInsertions(n: number, ...values: number[]): number {
  return values[n] ?? values.at(-1)!;
}
