// Every random number is the encryption of where it is used: the key is (seed, stream, integral) and
// the counter (sample, slice, block). So no two uses share a number, the order of the work does not
// matter, and both engines follow the same paths.
import { CHUNK_SAMPLES } from '../bins';
import type { SharedJob } from '../job';
import { UNSET } from './unset';

export interface Stream {
  seed: number;
  stream: number;
}

export const DRAW_BLOCKS = 1 << 8;
export const SHIFT_BLOCKS = 1 << 10;

/** Radians for each unit of a random word. */
export const WORD_ANGLE = (2 * Math.PI) / 2 ** 32;

const rotate = (x: number, bits: number): number => (x << bits) | (x >>> (32 - bits));

/** Threefry-4x32 with 13 rounds (Salmon, Moraes, Dror and Shaw, 2011). */
export class Threefry {
  private readonly key: Int32Array;

  constructor(a: number, b: number, c: number, d: number) {
    this.key = Int32Array.of(a, b, c, d, 0x1bd11bda ^ a ^ b ^ c ^ d);
  }

  // Unrolled, a round to a line: a loop over a table of rotations is twice as slow.
  // prettier-ignore
  encrypt(a: number, b: number, c: number, d: number, out: Int32Array, at: number): void {
    const k = this.key;
    a = (a + k[0]) | 0; b = (b + k[1]) | 0; c = (c + k[2]) | 0; d = (d + k[3]) | 0;
    a = (a + b) | 0; b = rotate(b, 10) ^ a; c = (c + d) | 0; d = rotate(d, 26) ^ c;
    a = (a + d) | 0; d = rotate(d, 11) ^ a; c = (c + b) | 0; b = rotate(b, 21) ^ c;
    a = (a + b) | 0; b = rotate(b, 13) ^ a; c = (c + d) | 0; d = rotate(d, 27) ^ c;
    a = (a + d) | 0; d = rotate(d, 23) ^ a; c = (c + b) | 0; b = rotate(b, 5) ^ c;
    a = (a + k[1]) | 0; b = (b + k[2]) | 0; c = (c + k[3]) | 0; d = (d + k[4] + 1) | 0;
    a = (a + b) | 0; b = rotate(b, 6) ^ a; c = (c + d) | 0; d = rotate(d, 20) ^ c;
    a = (a + d) | 0; d = rotate(d, 17) ^ a; c = (c + b) | 0; b = rotate(b, 11) ^ c;
    a = (a + b) | 0; b = rotate(b, 25) ^ a; c = (c + d) | 0; d = rotate(d, 10) ^ c;
    a = (a + d) | 0; d = rotate(d, 18) ^ a; c = (c + b) | 0; b = rotate(b, 20) ^ c;
    a = (a + k[2]) | 0; b = (b + k[3]) | 0; c = (c + k[4]) | 0; d = (d + k[0] + 2) | 0;
    a = (a + b) | 0; b = rotate(b, 10) ^ a; c = (c + d) | 0; d = rotate(d, 26) ^ c;
    a = (a + d) | 0; d = rotate(d, 11) ^ a; c = (c + b) | 0; b = rotate(b, 21) ^ c;
    a = (a + b) | 0; b = rotate(b, 13) ^ a; c = (c + d) | 0; d = rotate(d, 27) ^ c;
    a = (a + d) | 0; d = rotate(d, 23) ^ a; c = (c + b) | 0; b = rotate(b, 5) ^ c;
    a = (a + k[3]) | 0; b = (b + k[4]) | 0; c = (c + k[0]) | 0; d = (d + k[1] + 3) | 0;
    a = (a + b) | 0; b = rotate(b, 6) ^ a; c = (c + d) | 0; d = rotate(d, 20) ^ c;
    out[at] = a; out[at + 1] = b; out[at + 2] = c; out[at + 3] = d;
  }
}

/**
 * Slices are numbered as in a heap: 1 is the whole time, and s has the halves 2s and 2s + 1. Number
 * 0 stands for the sample as a whole.
 */
export class SampleRandom {
  readonly cipher: Threefry;
  private readonly mask: number;
  private readonly centre: number;
  private readonly sample = new Int32Array(2);

  constructor(job: SharedJob, { seed, stream }: Stream) {
    this.cipher = new Threefry(seed % 2 ** 32, Math.floor(seed / 2 ** 32), stream, job.integralKey);
    this.mask = job.uniformMask | 0;
    this.centre = (~this.mask >>> 1) / 2 + 0.5;
  }

  start(chunk: number, sample: number): void {
    const first = chunk * CHUNK_SAMPLES;
    this.sample[0] = (first % 2 ** 32) + sample;
    this.sample[1] = first / 2 ** 32;
  }

  block(slice: number, index: number, out: Int32Array, at: number): void {
    this.cipher.encrypt(this.sample[0], this.sample[1], slice, index, out, at);
  }

  /** At least `count` words, in whole blocks of four. */
  fill(slice: number, count: number, out: Int32Array): void {
    for (let i = 0; i < count; i += 4) this.block(slice, i >> 2, out, i);
  }

  /** In [2⁻³², 1 − 2⁻³²]. */
  uniform(word: number): number {
    return (((word & this.mask) >>> 1) + this.centre) / 2 ** 31;
  }
}

/**
 * Normal vectors in the plane, drawn with `spread` times their true variance. Long excursions are
 * rare but add most of the noise, so it pays to visit them more often, at a lower weight.
 */
export class WideGaussians {
  private logarithms = UNSET;
  private scale = UNSET;
  private spread = UNSET;

  constructor(private readonly random: SampleRandom) {
    this.restart(1);
  }

  restart(spread: number): void {
    this.logarithms = 0;
    this.scale = 1;
    this.spread = spread;
  }

  /** The length of one vector. */
  radius(word: number, variance: number): number {
    const logarithm = Math.log(this.random.uniform(word));
    this.logarithms += logarithm;
    this.scale *= this.spread;
    return Math.sqrt(-2 * this.spread * variance * logarithm);
  }

  /** The true density of the draws since `restart` over the one that they came from. */
  weight(): number {
    return this.scale * Math.exp((this.spread - 1) * this.logarithms);
  }
}
