// The table from which `smooth` reads a pair's mean phase factor, less 1.
//
// It is a list of rows. A row holds one complex number for each α of a group of eight: the real
// parts, then the imaginary ones. Each group has its phase rows, and then for each cell the
// coefficients of 1, x, x², xy, y and y², where x and y run from 0 to 1 across the cell.
//
// The columns split each octave of z evenly, so the bits of a float name the column. A column has
// cells for equal steps of tan((π − |φ|)/4), then one for |φ| = π and one for φ = 0, where whole
// cycles lie exactly. The last cell, all zero, is for pairs that are far apart.
//
// Each polynomial is a least-squares fit. Its error is orthogonal to any smooth density of paths, so
// the bias is about the square of the error at a point.
import { setImmediate } from 'node:timers/promises';
import { GAUSS_NODES, GAUSS_WEIGHTS, pairLaw } from './pair-law';

export const GROUP_ALPHAS = 8;
export const ROW_LENGTH = 2 * GROUP_ALPHAS;
export const PHASE_ROWS = 12;
export const CELL_COEFFICIENTS = 6;
export const LOWEST_OCTAVE = -28;
export const OCTAVES = 32;

export interface TableGrid {
  /** An octave has 2^columnBits columns. */
  columnBits: number;
  rows: number;
}

export function cellCount({ columnBits, rows }: TableGrid): number {
  return (OCTAVES << columnBits) * (rows + 2) + 1;
}

export function groupLength(grid: TableGrid): number {
  return (PHASE_ROWS + cellCount(grid) * CELL_COEFFICIENTS) * ROW_LENGTH;
}

/** What the value at each of a cell's 3 × 3 Gauss nodes adds to each coefficient. */
const PROJECTION = GAUSS_NODES.flatMap((x, i) =>
  GAUSS_NODES.flatMap((y, j) => {
    const weight = GAUSS_WEIGHTS[i] * GAUSS_WEIGHTS[j];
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

/**
 * Rows A, B and C for no crossing, then a crossing, each counterclockwise and then clockwise. The
 * factor is A + B f + C f′, where f′ is the table's f with its halves swapped.
 */
function fillPhases(column: Float32Array, alpha: number): void {
  let row = 0;
  for (const angle of [0, Math.PI * alpha]) {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    for (const sense of [1, -1]) {
      for (const [real, imaginary] of [
        [cos - 1, -sin],
        [cos, cos],
        [sin, -sin],
      ]) {
        column[row * ROW_LENGTH] = real;
        column[row++ * ROW_LENGTH + GROUP_ALPHAS] = sense * imaginary;
      }
    }
  }
}

function fillCells(column: Float32Array, alpha: number, { columnBits, rows }: TableGrid): void {
  const perOctave = 1 << columnBits;
  const zs = Array.from({ length: 3 * OCTAVES * perOctave }, (_, node) => {
    const index = Math.floor(node / 3);
    const mantissa = 1 + ((index % perOctave) + GAUSS_NODES[node % 3]) / perOctave;
    return mantissa * 2 ** (LOWEST_OCTAVE + (index >> columnBits));
  });
  const angles = Array.from({ length: 3 * rows }, (_, node) => {
    return Math.PI - 4 * Math.atan((Math.floor(node / 3) + GAUSS_NODES[node % 3]) / rows);
  });
  const law = pairLaw(alpha, zs, [...angles, Math.PI, 0]);

  for (let cell = 0; cell < OCTAVES * perOctave * (rows + 2); cell++) {
    const [index, row] = [Math.floor(cell / (rows + 2)), cell % (rows + 2)];
    for (let k = 0; k < CELL_COEFFICIENTS; k++) {
      let real = 0;
      let imaginary = 0;
      for (let j = 0; j < 3; j++) {
        const values = law[row < rows ? 3 * row + j : 2 * rows + row];
        for (let i = 0; i < 3; i++) {
          const share = PROJECTION[(3 * i + j) * CELL_COEFFICIENTS + k];
          real += share * values[2 * (3 * index + i)];
          imaginary += share * values[2 * (3 * index + i) + 1];
        }
      }
      const at = (PHASE_ROWS + cell * CELL_COEFFICIENTS + k) * ROW_LENGTH;
      column[at] = real;
      column[at + GROUP_ALPHAS] = imaginary;
    }
  }
}

async function buildTable(alphas: readonly number[], grid: TableGrid): Promise<Float32Array> {
  const length = groupLength(grid);
  // Shared, so that worker threads need no copy.
  const table = new Float32Array(
    new SharedArrayBuffer(4 * length * Math.ceil(alphas.length / GROUP_ALPHAS)),
  );
  for (const [k, alpha] of alphas.entries()) {
    const column = table.subarray(Math.floor(k / GROUP_ALPHAS) * length + (k % GROUP_ALPHAS));
    fillPhases(column, alpha);
    fillCells(column, alpha, grid);
    await setImmediate();
  }
  return table;
}

let latest: { key: string; table: Promise<Float32Array> } | undefined;

/** The partitions of a run, and runs that follow at the same α, share one table. */
export function tableFor(alphas: readonly number[], grid: TableGrid): Promise<Float32Array> {
  const key = [grid.columnBits, grid.rows, ...alphas].join();
  if (latest?.key !== key) latest = { key, table: buildTable(alphas, grid) };
  return latest.table;
}
