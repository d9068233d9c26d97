// A time slice of all the particles, and its bisection.
import { WORD_ANGLE, type WideGaussians } from './random';

/** What one coordinate of one particle gains over the whole time. */
export const VARIANCE = 1 / (2 * Math.PI);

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
 * Draws the midpoints from 2(N − 1) words. Only separations matter, so all the midpoints are moved
 * together until that of particle 0 lies on its chord.
 */
export function bisect(
  start: Positions,
  end: Positions,
  slice: number,
  gaussians: WideGaussians,
  words: Int32Array,
  firstWord: number,
  middle: Positions,
): void {
  const variance = VARIANCE / 4 / rateOf(slice);
  gaussians.restart();
  let sumX = 0;
  let sumY = 0;
  middle[0] = (start[0] + end[0]) / 2;
  middle[1] = (start[1] + end[1]) / 2;
  for (let i = 2, word = firstWord; i < middle.length; i += 2, word += 2) {
    const share = 2 / i;
    const radius = gaussians.radius(words[word], variance * (1 + share));
    const angle = words[word + 1] * WORD_ANGLE;
    const x = sumX * share + radius * Math.cos(angle);
    const y = sumY * share + radius * Math.sin(angle);
    sumX += x;
    sumY += y;
    middle[i] = (start[i] + end[i]) / 2 + x;
    middle[i + 1] = (start[i + 1] + end[i + 1]) / 2 + y;
  }
}
