// The table from which `smooth` reads a pair's K − 1, u and v, each without its factor e^−d.
// There is one for each coupling c.
//
// It is a list of rows. A row holds two numbers for each α of a group of eight: all the first ones,
// then all the second ones. A group starts with a row of e^(−iπcαm) − 1 for each number m of half
// turns. Its columns follow, which split each octave of z evenly, so that the bits of a float name
// the column. x runs from 0 to 1 across a column, and y across a cell.
//
// A column starts with the coefficients of 1, x and x² in (u, v). Then it has cells for equal steps
// of tan((π − |φ|)/4), one for |φ| = π and one for φ = 0, where whole cycles lie exactly. A cell has
// the coefficients of 1, x, x², xy, y and y² in K − 1.
//
// Each polynomial is a least-squares fit. Its error is orthogonal to any smooth density of paths, so
// the bias is about the square of the error at a point.
import { setImmediate } from 'node:timers/promises';
import { pairCount } from '../combinatorics/partitions';
import { pairLaw, type PairLaw } from './pair-law';
import { MAX_PARTICLES, MAX_SLICES } from './problem';

export const GROUP_ALPHAS = 8;
export const ROW_LENGTH = 2 * GROUP_ALPHAS;
const MAX_HALF_TURNS = pairCount(MAX_PARTICLES) * MAX_SLICES;
export const PHASE_ROWS = 2 * MAX_HALF_TURNS + 1;
export const COLUMN_ROWS = 3;
export const CELL_ROWS = 6;

export interface TableGrid {
  /** A smaller z is read as 2^lowestOctave. A pair beyond the last octave does not wind. */
  lowestOctave: number;
  octaves: number;
  /** An octave has 2^columnBits columns. */
  columnBits: number;
  rows: number;
}

export function rowsOfColumn({ rows }: TableGrid): number {
  return COLUMN_ROWS + (rows + 2) * CELL_ROWS;
}

export function groupLength(grid: TableGrid): number {
  return (PHASE_ROWS + (grid.octaves << grid.columnBits) * rowsOfColumn(grid)) * ROW_LENGTH;
}

/** Gauss's three-point rule on [0, 1]. */
const NODES = [0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)];
const WEIGHTS = [5 / 18, 8 / 18, 5 / 18];

/** What the value at each of a cell's 3 × 3 nodes adds to each coefficient. */
const PROJECTION = NODES.flatMap((x, i) =>
  NODES.flatMap((y, j) => {
    const weight = WEIGHTS[i] * WEIGHTS[j];
    const [x1, x2] = [3 * (2 * x - 1), 5 * (6 * x * x - 6 * x + 1)];
    const [y1, y2] = [3 * (2 * y - 1), 5 * (6 * y * y - 6 * y + 1)];
    const xy = x1 * y1;
    return [
      1 - x1 + x2 - y1 + y2 + xy,
      2 * x1 - 6 * x2 - 2 * xy,
      6 * x2,
      4 * xy,
      2 * y1 - 6 * y2 - 2 * xy,
      6 * y2,
    ].map((coefficient) => coefficient * weight);
  }),
);

/** Writes `count` rows from `at` on, from the values along three lines of constant y. */
function fitCell(
  lane: Float32Array,
  at: number,
  count: number,
  lines: readonly Float64Array[],
  column: number,
): void {
  for (let k = 0; k < count; k++) {
    for (let half = 0; half < 2; half++) {
      let sum = 0;
      for (let node = 0; node < 9; node++) {
        const value = lines[node % 3][2 * (3 * column + Math.floor(node / 3)) + half];
        sum += PROJECTION[node * CELL_ROWS + k] * value;
      }
      lane[(at + k) * ROW_LENGTH + half * GROUP_ALPHAS] = sum;
    }
  }
}

/** The α in [0, 1) whose law a pair of this coupling has. */
export function pairAlpha(coupling: number, alpha: number): number {
  return coupling * alpha - Math.floor(coupling * alpha);
}

function fillLane(lane: Float32Array, halfTurn: number, law: PairLaw, grid: TableGrid): void {
  for (let row = 0; row < PHASE_ROWS; row++) {
    const angle = Math.PI * halfTurn * (row - MAX_HALF_TURNS);
    lane[row * ROW_LENGTH] = -2 * Math.sin(angle / 2) ** 2;
    lane[row * ROW_LENGTH + GROUP_ALPHAS] = -Math.sin(angle);
  }
  const { rows } = grid;
  const cells = Array.from({ length: rows + 2 }, (_, row) =>
    NODES.map((_, j) => law.mean[row < rows ? 3 * row + j : 2 * rows + row]),
  );
  for (let column = 0; column < grid.octaves << grid.columnBits; column++) {
    const at = PHASE_ROWS + column * rowsOfColumn(grid);
    fitCell(lane, at, COLUMN_ROWS, [law.bessel, law.bessel, law.bessel], column);
    cells.forEach((lines, row) =>
      fitCell(lane, at + COLUMN_ROWS + row * CELL_ROWS, CELL_ROWS, lines, column),
    );
  }
}

async function buildTable(
  coupling: number,
  alphas: readonly number[],
  grid: TableGrid,
): Promise<Float32Array> {
  const { lowestOctave, octaves, columnBits, rows } = grid;
  const zs = Array.from({ length: (3 * octaves) << columnBits }, (_, node) => {
    const column = Math.floor(node / 3);
    const mantissa = 1 + ((column % 2 ** columnBits) + NODES[node % 3]) / 2 ** columnBits;
    return mantissa * 2 ** (lowestOctave + (column >> columnBits));
  });
  const angles = Array.from({ length: 3 * rows }, (_, node) => {
    return Math.PI - 4 * Math.atan((Math.floor(node / 3) + NODES[node % 3]) / rows);
  });
  const lawAt = pairLaw(zs, [...angles, Math.PI, 0]);

  const length = groupLength(grid);
  // Shared, so that worker threads need no copy.
  const table = new Float32Array(
    new SharedArrayBuffer(4 * length * Math.ceil(alphas.length / GROUP_ALPHAS)),
  );
  for (const [k, alpha] of alphas.entries()) {
    await setImmediate();
    const lane = table.subarray(Math.floor(k / GROUP_ALPHAS) * length + (k % GROUP_ALPHAS));
    fillLane(lane, coupling * alpha, lawAt(pairAlpha(coupling, alpha)), grid);
  }
  return table;
}

/** Of the earlier lists of α, so many groups are kept. A mixture goes to and fro between a few. */
const KEPT_GROUPS = 4;

/** The latest last. */
const kept = new Map<string, { groups: number; tables: Map<number, Promise<Float32Array>> }>();

/** The partitions of a run, and runs that follow at the same α, share their tables. */
export function tableFor(
  coupling: number,
  alphas: readonly number[],
  grid: TableGrid,
): Promise<Float32Array> {
  const key = [grid.lowestOctave, grid.octaves, grid.columnBits, grid.rows, ...alphas].join();
  const own = kept.get(key) ?? {
    groups: 1 + Math.floor(alphas.length / GROUP_ALPHAS),
    tables: new Map(),
  };
  kept.delete(key);
  let earlier = 0;
  for (const [other, { groups }] of [...kept].reverse()) {
    if ((earlier += groups) > KEPT_GROUPS) kept.delete(other);
  }
  kept.set(key, own);
  if (!own.tables.has(coupling)) own.tables.set(coupling, buildTable(coupling, alphas, grid));
  return own.tables.get(coupling)!;
}
