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

export function swapPair(positions: Positions, i: number, j: number): void {
  for (let axis = 0; axis < 2; axis++) {
    const kept = positions[2 * i + axis];
    positions[2 * i + axis] = positions[2 * j + axis];
    positions[2 * j + axis] = kept;
  }
}

/** For equal masses, on the axis 0 or 1. */
export function centreOf(positions: Positions, axis: number): number {
  let sum = 0;
  for (let i = axis; i < positions.length; i += 2) sum += positions[i];
  return (2 * sum) / positions.length;
}

/**
 * Adds to the mean positions a Gaussian of this variance, from 2(N − 1) words. Only separations
 * matter, so all the positions are moved together until particle 0 lies at its mean.
 */
export function addExcursions(
  masses: Masses,
  variance: number,
  gaussians: WideGaussians,
  words: Int32Array,
  firstWord: number,
  positions: Positions,
): void {
  let sumX = 0;
  let sumY = 0;
  for (let i = 2, word = firstWord; i < positions.length; i += 2, word += 2) {
    const share = masses.inverseBefore[i >> 1];
    const radius = gaussians.radius(words[word], variance * (masses.inverse[i >> 1] + share));
    const angle = words[word + 1] * WORD_ANGLE;
    const x = sumX * share + radius * Math.cos(angle);
    const y = sumY * share + radius * Math.sin(angle);
    sumX += x * masses.of[i >> 1];
    sumY += y * masses.of[i >> 1];
    positions[i] += x;
    positions[i + 1] += y;
  }
}

/** Draws the positions after the time `before`, with `after` still to go. */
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
  for (let i = 0; i < middle.length; i++) middle[i] = start[i] + (end[i] - start[i]) * part;
  addExcursions(masses, VARIANCE * part * after, gaussians, words, firstWord, middle);
}
