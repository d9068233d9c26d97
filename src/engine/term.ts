export const LAST_TERM = 8;
export const CHUNK_BLOCKS = 32;

/** How one term of the insertion series is sampled. */
export interface TermTuning {
  /** Its share of the 32 blocks of a chunk. */
  blocks: number;
  stepWidthSquared: number;
  /** How many times their true variance the shapes get, or their two lowest modes; and all else. */
  shapeSpread: number;
  bridgeSpread: number;
  /** Above 1, short slices are favoured. */
  durationPower: number;
  /** Two particles closer than this are also exchanged. */
  exchangeLimit: number;
  /** The share of the samples that is drawn around a meeting of the particles. */
  meetingShare: number;
  /** A meeting's steps are as likely in each octave above this. */
  meetingWidthSquared: number;
  /** At a meeting, half the cycles take the shape that they would have with this mass. */
  meetingMass: number;
  /** In a trap, so many pairs are also swapped at the end of the last slice, in every combination. */
  swaps: number;
  /** Picks the order of the lattice's components. */
  shuffle: number;
}

/** The last of the `values` serves all later terms. */
export function byInsertions(n: number, ...values: number[]): number {
  return values[n] ?? values.at(-1)!;
}
