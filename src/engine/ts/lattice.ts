// The points of a rank-1 lattice that can be extended: point i is the generator times i with its
// bits reversed, modulo 2³². Each bin and each term adds a random shift of its own, so bins are
// independent, and each point is uniform.
import { BIN_COUNT } from '../bins';
import { MAX_WORDS } from '../generator';
import { MAX_SLICES } from '../problem';
import { SHIFT_BLOCKS, WORD_ANGLE, type Threefry } from './random';

function reverseBits(x: number): number {
  x = ((x & 0x55555555) << 1) | ((x >>> 1) & 0x55555555);
  x = ((x & 0x33333333) << 2) | ((x >>> 2) & 0x33333333);
  x = ((x & 0x0f0f0f0f) << 4) | ((x >>> 4) & 0x0f0f0f0f);
  return (x << 24) | ((x & 0xff00) << 8) | ((x >>> 8) & 0xff00) | (x >>> 24);
}

/** Up from 0 to 1 and down again, which makes any function of it periodic. */
export function tent(word: number): number {
  return (word << 1) ^ (word >> 31);
}

/**
 * Takes one word from t to t − sin(2πt)/2π, and returns the slope. Two particles have only their
 * distance to draw, and the integrand is singular at its ends. The one point nearest to an end would
 * set a bin's error, and skew it. The slope vanishes there, and the lattice sums it exactly.
 */
export function ease(words: Int32Array, index: number): number {
  const angle = words[index] * WORD_ANGLE;
  words[index] -= Math.trunc(Math.sin(angle) / WORD_ANGLE);
  return 1 - Math.cos(angle);
}

export class Lattice {
  private readonly shifts = new Int32Array(MAX_WORDS + 3);
  private place = -1;

  constructor(private readonly cipher: Threefry) {}

  /** The words of one point, of one bin and one term. */
  fill(
    bin: number,
    term: number,
    point: number,
    generator: Uint32Array,
    count: number,
    out: Int32Array,
  ): void {
    // A bin that uses up the lattice goes on with a new shift.
    const pass = Math.floor(point / 2 ** 32);
    const place = (pass * BIN_COUNT + bin) * MAX_SLICES + term;
    for (let d = 0; d < count && place !== this.place; d += 4) {
      this.cipher.encrypt(bin, pass, term, SHIFT_BLOCKS + d / 4, this.shifts, d);
    }
    this.place = place;
    const fraction = reverseBits(point | 0);
    for (let d = 0; d < count; d++) out[d] = Math.imul(fraction, generator[d]) + this.shifts[d];
  }

  /** A uniform word for each chunk. Those of one bin are spread evenly. */
  toss(chunk: number): number {
    const words = new Int32Array(4);
    this.cipher.encrypt(chunk % BIN_COUNT, 0, MAX_SLICES, SHIFT_BLOCKS, words, 0);
    return words[0] + reverseBits(Math.floor(chunk / BIN_COUNT) | 0);
  }
}
