// Counts the half turns of every pair in one sample. Only the pairs in conflict stay open when a slice
// is bisected, as the others' phases can be multiplied in any order.
import { Bisection } from './bisection';
import { WORD_ANGLE } from './random';
import type { Positions } from './slice';

/** cos παQ − 1 = −2 sin²(παQ/2), which keeps its precision at small α. */
export function cosineLessOne(alpha: number, halfTurns: number): number {
  if (halfTurns === 0) return 0;
  // α/4 in units of 2⁻³²: times Q, half the phase as a fraction of a turn.
  const sine = Math.sin(Math.imul(halfTurns, Math.round(alpha * 2 ** 30)) * WORD_ANGLE);
  return -2 * sine * sine;
}

/** παQ, with α rounded as in the native engine. */
export function angleOf(alpha: number, halfTurns: number): number {
  return Math.imul(halfTurns, Math.round(alpha * 2 ** 31)) * WORD_ANGLE;
}

export class Windings extends Bisection {
  /** Whole numbers modulo 2³². */
  readonly halfTurns = new Int32Array(this.cycles.pairs);

  /** The Q of all pairs. */
  total(): number {
    let sum = 0;
    for (let pair = 0; pair < this.halfTurns.length; pair++) sum += this.halfTurns[pair];
    return sum;
  }

  protected finish(
    _start: Positions,
    _end: Positions,
    slice: number,
    open: number,
    inConflict: number,
    words: Int32Array,
  ): number {
    const finished = open & ~inConflict;
    for (let pair = 0; pair < this.halfTurns.length; pair++) {
      if ((finished >> pair) & 1)
        this.halfTurns[pair] += this.chords.crossing[pair] + 2 * this.turnsOf(pair, slice, words);
    }
    return inConflict;
  }
}
