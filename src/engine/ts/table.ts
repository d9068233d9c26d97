// Reads K − 1, u and v/u from the table: see ../table.ts for its layout.
import type { SeriesJob } from '../job';
import { lengthsOf, startOf, type TableLengths } from '../table';
import type { Chords } from './chord';
import { UNSET } from './unset';

const float = new Float32Array(1);
const floatBits = new Int32Array(float.buffer);

/** Where a chord lies in the table. `column` and `cell` count numbers from the start of a group. */
export class TablePlace {
  column = 0;
  cell = 0;
  x = UNSET;
  y = UNSET;
}

export class TableReader {
  private readonly lengths: TableLengths;
  private readonly lowestZ: number;
  private readonly highestZ: number;

  constructor(private readonly job: SeriesJob) {
    this.lengths = lengthsOf(job);
    this.lowestZ = 2 ** job.lowestOctave;
    // Just so far below the end that rounding to a float stays inside.
    this.highestZ = 2 ** (job.lowestOctave + job.octaves) * (1 - 2 ** -24);
  }

  /** A pair beyond the table does not wind. */
  covers(z: number): boolean {
    return z < this.highestZ;
  }

  /** The z at which the table is read. */
  boundedZ(z: number): number {
    return Math.max(z, this.lowestZ);
  }

  locate(chords: Chords, pair: number, place: TablePlace): void {
    const { columnBits, rows, lowestOctave } = this.job;
    const { lengths } = this;
    float[0] = this.boundedZ(chords.z[pair]);
    const bits = floatBits[0] - ((127 + lowestOctave) << 23);
    const columnWidth = 1 << (23 - columnBits);
    const tangent = chords.tangent(pair);
    const inner = (tangent * rows) | 0;
    const row = tangent < 1e-6 ? rows : tangent > 1 - 1e-6 ? rows + 1 : inner;
    place.column = lengths.phases + (bits >> (23 - columnBits)) * lengths.column;
    place.cell = place.column + lengths.head + row * lengths.cell;
    place.x = (bits & (columnWidth - 1)) / columnWidth;
    place.y = tangent * rows - inner;
  }

  /** Where the first number of the α of this index lies in a row of its group. */
  laneOf(index: number): number {
    return startOf(index, this.job.groupAlphas, this.lengths);
  }

  /** The real part of (K − 1) e^d for φ ≥ 0, or half a row further on the imaginary part. */
  readCell(c: Float32Array, { cell, x, y }: TablePlace, lane: number): number {
    const { row } = this.lengths;
    const at = cell + lane;
    const alongX = c[at + row] + c[at + 2 * row] * x + c[at + 3 * row] * y;
    return c[at] + alongX * x + (c[at + 4 * row] + c[at + 5 * row] * y) * y;
  }

  /** u e^d, or half a row further on v/u. */
  readColumn(c: Float32Array, { column, x }: TablePlace, lane: number): number {
    const { row } = this.lengths;
    const at = column + lane;
    return c[at] + (c[at + row] + c[at + 2 * row] * x) * x;
  }
}
