// A time slice of all the particles, and the bridge across it.
import type { Masses } from './masses';
import { WORD_ANGLE, type WideGaussians } from './random';

/** What one coordinate of a particle of mass 1 gains over the whole time. Lengths are in λ/√π. */
export const VARIANCE = 0.5;

/** x and y of each particle in turn. */
export type Positions = Float64Array;

/** 2^level for the slice of this number: one over its duration. */
export function rateOf(slice: number): number {
  return 1 << levelOf(slice);
}

export function levelOf(slice: number): number {
  return 31 - Math.clz32(slice);
}

/**
 * Draws the positions after the time `before`, with `after` still to go, from 2(N − 1) words. Only
 * separations matter, so all the positions are moved together until particle 0 lies on its chord.
 */
export function bridge(
  masses: Masses,
  start: Positions,
  end: Positions,
  before: number,
  after: number,
  gaussians: WideGaussians,
  words: Int32Array,
  firstWord: number,
  middle: Positions,
): void {
  const part = before / (before + after);
  const variance = VARIANCE * part * after;
  let sumX = 0;
  let sumY = 0;
  middle[0] = start[0] + (end[0] - start[0]) * part;
  middle[1] = start[1] + (end[1] - start[1]) * part;
  for (let i = 2, word = firstWord; i < middle.length; i += 2, word += 2) {
    const share = masses.inverseBefore[i >> 1];
    const radius = gaussians.radius(words[word], variance * (masses.inverse[i >> 1] + share));
    const angle = words[word + 1] * WORD_ANGLE;
    const x = sumX * share + radius * Math.cos(angle);
    const y = sumY * share + radius * Math.sin(angle);
    sumX += x * masses.of[i >> 1];
    sumY += y * masses.of[i >> 1];
    middle[i] = start[i] + (end[i] - start[i]) * part + x;
    middle[i + 1] = start[i + 1] + (end[i + 1] - start[i + 1]) * part + y;
  }
}
