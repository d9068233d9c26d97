import { WORD_ANGLE } from './random';

/**
 * The n of a pair's turn by φ + 2πn about its chord, drawn exactly from a uniform number and a
 * random word. The arguments are as in `Chords`. Take E from Exp(1). If E ≤ d, then n = 0. Otherwise n is
 * the integer nearest to (C acosh(E/z − cos φ) − φ)/2π, where C is a standard Cauchy number.
 */
export function drawTurns(
  dot: number,
  cross: number,
  z: number,
  uniform: number,
  word: number,
): number {
  const excess = (-Math.log(uniform) - z - dot) / z;
  if (excess <= 0) return 0;
  const angle = Math.atan2(Math.abs(cross), dot) * (cross < 0 ? -1 : 1);
  const turns =
    (Math.acosh(1 + excess) * Math.tan((word | 1) * WORD_ANGLE) - angle) / (2 * Math.PI);
  return Math.max(-(2 ** 28), Math.min(2 ** 28, Math.round(turns))) | 0;
}
