// Each bin has its own nested scrambling of the Sobol sequence, so bins are independent, and each
// point is uniform. The scrambling is a hash in which a digit depends only on those before it
// (Laine and Karras, 2011). It works with the leading digit in the lowest bit.
import { BIN_COUNT, CHUNK_SAMPLES } from '../bins';
import type { Job } from '../job';
import { SOBOL_BITS } from '../sobol-directions';
import { SCRAMBLING_BLOCKS, type Threefry } from './random';

function reverseBits(x: number): number {
  x = ((x & 0x55555555) << 1) | ((x >>> 1) & 0x55555555);
  x = ((x & 0x33333333) << 2) | ((x >>> 2) & 0x33333333);
  x = ((x & 0x0f0f0f0f) << 4) | ((x >>> 4) & 0x0f0f0f0f);
  return (x << 24) | ((x & 0xff00) << 8) | ((x >>> 8) & 0xff00) | (x >>> 24);
}

export class SobolPoints {
  private readonly keys: Int32Array;
  private readonly ofChunk: Int32Array;
  private readonly ofSample: Int32Array;

  constructor(
    private readonly job: Job,
    private readonly dimensions: number,
  ) {
    this.keys = new Int32Array(4 * dimensions);
    this.ofChunk = new Int32Array(dimensions);
    this.ofSample = new Int32Array(CHUNK_SAMPLES * dimensions).map((_, i) =>
      this.digits(i % dimensions, Math.floor(i / dimensions)),
    );
  }

  start(chunk: number, cipher: Threefry): void {
    const point = Math.floor(chunk / BIN_COUNT) * CHUNK_SAMPLES;
    // A bin that uses up the sequence goes on with a new scrambling.
    const pass = Math.floor(point / 2 ** SOBOL_BITS);
    for (let d = 0; d < this.dimensions; d++) {
      cipher.encrypt(chunk % BIN_COUNT, pass, 0, SCRAMBLING_BLOCKS + d, this.keys, 4 * d);
      this.ofChunk[d] = this.digits(d, point % 2 ** SOBOL_BITS);
    }
  }

  /** A word for each dimension. */
  fill(sample: number, out: Int32Array): void {
    const { keys, dimensions } = this;
    for (let d = 0; d < dimensions; d++) {
      let x = ((this.ofChunk[d] ^ this.ofSample[sample * dimensions + d]) + keys[4 * d]) | 0;
      x ^= Math.imul(x, keys[4 * d + 1] << 1);
      x = Math.imul(x, keys[4 * d + 2] | 1);
      x ^= Math.imul(x, 0x6c50b47c);
      x = (x + keys[4 * d + 3]) | 0;
      x ^= Math.imul(x, 0xb82f1e52);
      out[d] = reverseBits(x);
    }
  }

  private digits(dimension: number, index: number): number {
    let sum = 0;
    for (let bit = 0; index >> bit !== 0; bit++) {
      if ((index >> bit) & 1) sum ^= this.job.sobolDirections[dimension * SOBOL_BITS + bit];
    }
    return sum;
  }
}
