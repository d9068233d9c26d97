// Reads K − 1, u and v from the table: see ../table.ts for its layout.
import type { SeriesJob } from '../job';
import {
  CELL_ROWS,
  COLUMN_ROWS,
  GROUP_ALPHAS,
  groupLength,
  PHASE_ROWS,
  ROW_LENGTH,
  rowsOfColumn,
} from '../table';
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
  private readonly groupLength: number;
  private readonly lowestZ: number;
  private readonly highestZ: number;

  constructor(private readonly job: SeriesJob) {
    this.groupLength = groupLength(job);
    this.lowestZ = 2 ** job.lowestOctave;
    // Just so far below the end that rounding to a float stays inside.
    this.highestZ = 2 ** (job.lowestOctave + job.octaves) * (1 - 2 ** -24);
  }

  /** A pair beyond the table does not wind. */
  covers(z: number): boolean {
    return z < this.highestZ;
  }

  /** The z at which the table is read. Whatever divides u or v by z must take the same. */
  boundedZ(z: number): number {
    return Math.max(z, this.lowestZ);
  }

  locate(chords: Chords, pair: number, place: TablePlace): void {
    const { columnBits, rows, lowestOctave } = this.job;
    float[0] = this.boundedZ(chords.z[pair]);
    const bits = floatBits[0] - ((127 + lowestOctave) << 23);
    const columnWidth = 1 << (23 - columnBits);
    const tangent = chords.tangent(pair);
    const inner = (tangent * rows) | 0;
    const row = tangent < 1e-6 ? rows : tangent > 1 - 1e-6 ? rows + 1 : inner;
    place.column = (PHASE_ROWS + (bits >> (23 - columnBits)) * rowsOfColumn(this.job)) * ROW_LENGTH;
    place.cell = place.column + (COLUMN_ROWS + row * CELL_ROWS) * ROW_LENGTH;
    place.x = (bits & (columnWidth - 1)) / columnWidth;
    place.y = tangent * rows - inner;
  }

  /** Where the first number of the α of this index lies in a row of its group. */
  laneOf(index: number): number {
    return Math.floor(index / GROUP_ALPHAS) * this.groupLength + (index % GROUP_ALPHAS);
  }

  /** Rows are 16 numbers long. The real part of (K − 1) e^d for φ ≥ 0, or GROUP_ALPHAS further on the imaginary part. */
  readCell(c: Float32Array, { cell, x, y }: TablePlace, lane: number): number {
    const at = cell + lane;
    return (
      c[at] + (c[at + 16] + c[at + 32] * x + c[at + 48] * y) * x + (c[at + 64] + c[at + 80] * y) * y
    );
  }

  /** u e^d, or GROUP_ALPHAS further on v e^d. */
  readColumn(c: Float32Array, { column, x }: TablePlace, lane: number): number {
    const at = column + lane;
    return c[at] + (c[at + 16] + c[at + 32] * x) * x;
  }
}
