// Reads a pair's mean phase factor from the table: see ../table.ts for its layout.
import type { Job } from '../job';
import {
  CELL_COEFFICIENTS,
  GROUP_ALPHAS,
  groupLength,
  LOWEST_OCTAVE,
  OCTAVES,
  PHASE_ROWS,
  ROW_LENGTH,
} from '../table';
import type { Chords } from './chord';

const LOWEST_Z = 2 ** LOWEST_OCTAVE;
const HIGHEST_Z = 2 ** (LOWEST_OCTAVE + OCTAVES);
const float = new Float32Array(1);
const floatBits = new Int32Array(float.buffer);

export class TableReader {
  private readonly groupLength: number;

  constructor(private readonly job: Job) {
    this.groupLength = groupLength(job);
  }

  /** Writes the pair's factor less 1 from `at` on: the real and imaginary part for each α in turn. */
  lookUp(chords: Chords, pair: number, out: Float64Array, at: number): void {
    const { table, columnBits, rows, clearanceLimit, alphaTurns } = this.job;
    const alphas = alphaTurns.length;
    const z = chords.z[pair];
    const phase =
      ((chords.crossing[pair] === 0 ? 0 : 6) + (chords.cross[pair] < 0 ? 3 : 0)) * ROW_LENGTH;
    const near = z < HIGHEST_Z && chords.clearance(pair) < clearanceLimit;

    float[0] = z < LOWEST_Z ? LOWEST_Z : z;
    const bits = floatBits[0] - ((127 + LOWEST_OCTAVE) << 23);
    const columnWidth = 1 << (23 - columnBits);
    const x = (bits & (columnWidth - 1)) / columnWidth;
    const tangent = near ? chords.tangent(pair) : 0;
    const inner = (tangent * rows) | 0;
    const y = tangent * rows - inner;
    const row = tangent < 1e-6 ? rows : tangent > 1 - 1e-6 ? rows + 1 : inner;
    // Rounding to a float can carry z into an octave that is not there.
    const column = Math.min(bits >> (23 - columnBits), (OCTAVES << columnBits) - 1);
    const cell = (PHASE_ROWS + (column * (rows + 2) + row) * CELL_COEFFICIENTS) * ROW_LENGTH;

    for (let k = 0; k < alphas; k++, at += 2) {
      const lane = (k >> 3) * this.groupLength + (k & 7);
      const p = lane + phase;
      if (!near) {
        out[at] = table[p];
        out[at + 1] = table[p + GROUP_ALPHAS];
        continue;
      }
      const real = quadratic(table, lane + cell, x, y);
      const imaginary = quadratic(table, lane + cell + GROUP_ALPHAS, x, y);
      out[at] = table[p] + table[p + 16] * real + table[p + 32] * imaginary;
      out[at + 1] = table[p + 8] + table[p + 24] * imaginary + table[p + 40] * real;
    }
  }
}

function quadratic(c: Float32Array, at: number, x: number, y: number): number {
  return (
    c[at] + (c[at + 16] + c[at + 32] * x + c[at + 48] * y) * x + (c[at + 64] + c[at + 80] * y) * y
  );
}
