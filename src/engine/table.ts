// The table from which `smooth` reads a pair's K − 1 and u, each without its factor e^−d, and v/u.
// There is one for each coupling c.
//
// The table is a list of rows. A row holds two numbers for each α of a group: all the first ones, then all
// the second ones. A group has eight α, or a single one where a run has few. It starts with a row of
// e^(−iπcαm) − 1 for each number m of half turns. Its columns follow, which split each octave of z
// evenly, so that the bits of a float name the column. x runs from 0 to 1 across a column, and y
// across a cell.
//
// A column has a head, with the coefficients of 1, x and x² in (u, v/u). Then it has cells for equal
// steps of tan((π − |φ|)/4), one for |φ| = π and one for φ = 0, where whole cycles lie exactly. A cell
// has the coefficients of 1, x, x², xy, y and y² in K − 1. Heads and cells start on a cache line.
import { pairCount } from '../combinatorics/partitions';
import { remembered } from '../values/remembered';
import { inTurns, type Steps } from '../values/steps';
import { MAX_PARTICLES, MAX_SLICES } from './problem';
import { CELL_ROWS, cellsOf, COLUMN_ROWS, gridKey, headsOf, type Grid } from './table-fit';

export const GROUP_ALPHAS = 8;
const LINE_LENGTH = 16;
const MAX_HALF_TURNS = pairCount(MAX_PARTICLES) * MAX_SLICES;
const PHASE_ROWS = 2 * MAX_HALF_TURNS + 1;

export interface TableGrid extends Grid {
  /** 1 or GROUP_ALPHAS. */
  groupAlphas: number;
}

/** How many numbers each part of a table takes. */
export type TableLengths = Record<'row' | 'phases' | 'head' | 'cell' | 'column' | 'group', number>;

export function lengthsOf({ groupAlphas, octaves, columnBits, rows }: TableGrid): TableLengths {
  const row = 2 * groupAlphas;
  const [phases, head, cell] = [PHASE_ROWS, COLUMN_ROWS, CELL_ROWS].map(
    (count) => LINE_LENGTH * Math.ceil((count * row) / LINE_LENGTH),
  );
  const column = head + (rows + 2) * cell;
  return { row, phases, head, cell, column, group: phases + (octaves << columnBits) * column };
}

/** Where the first number of the α of this index lies. */
export function startOf(index: number, groupAlphas: number, lengths: TableLengths): number {
  return Math.floor(index / groupAlphas) * lengths.group + (index % groupAlphas);
}

/** The α in [0, 1) whose law a pair of this coupling has. */
export function pairAlpha(coupling: number, alpha: number): number {
  return coupling * alpha - Math.floor(coupling * alpha);
}

/** Writes what belongs to one α, whose first number is that of `lane`. */
function fillLane(lane: Float32Array, coupling: number, alpha: number, grid: TableGrid): void {
  const { groupAlphas, rows } = grid;
  const lengths = lengthsOf(grid);
  for (let row = 0; row < PHASE_ROWS; row++) {
    const angle = Math.PI * coupling * alpha * (row - MAX_HALF_TURNS);
    lane[row * lengths.row] = -2 * Math.sin(angle / 2) ** 2;
    lane[row * lengths.row + groupAlphas] = -Math.sin(angle);
  }

  const ofPair = pairAlpha(coupling, alpha);
  const [heads, cells] = [headsOf(grid, ofPair), cellsOf(grid, ofPair)];
  const imaginarySign = ofPair > 0.5 ? -1 : 1;
  const columns = grid.octaves << grid.columnBits;
  for (let column = 0; column < columns; column++) {
    const head = lengths.phases + column * lengths.column;
    for (let i = 0; i < 2 * COLUMN_ROWS; i++) {
      lane[head + i * groupAlphas] = heads[2 * COLUMN_ROWS * column + i];
    }
    for (let cell = 0; cell < rows + 2; cell++) {
      const from = 2 * CELL_ROWS * (cell * columns + column);
      const to = head + lengths.head + cell * lengths.cell;
      for (let i = 0; i < 2 * CELL_ROWS; i += 2) {
        lane[to + i * groupAlphas] = cells[from + i];
        lane[to + (i + 1) * groupAlphas] = imaginarySign * cells[from + i + 1];
      }
    }
  }
}

function* tableSteps(
  coupling: number,
  alphas: readonly number[],
  grid: TableGrid,
): Steps<Float32Array> {
  const lengths = lengthsOf(grid);
  const groups = Math.ceil(alphas.length / grid.groupAlphas);
  // Shared, so that worker threads need no copy.
  const table = new Float32Array(new SharedArrayBuffer(4 * lengths.group * groups));
  for (const [k, alpha] of alphas.entries()) {
    fillLane(table.subarray(startOf(k, grid.groupAlphas, lengths)), coupling, alpha, grid);
    yield;
  }
  return table;
}

export type TableSource = (
  coupling: number,
  alphas: readonly number[],
  grid: TableGrid,
) => Promise<Float32Array>;

/** The source builds each table once, so that the partitions of a run share them. */
export function tableSource(): TableSource {
  return remembered<Parameters<TableSource>, Promise<Float32Array>>(
    (coupling, alphas, grid) => inTurns(tableSteps(coupling, alphas, grid)),
    (coupling, alphas, grid) => [coupling, grid.groupAlphas, gridKey(grid), ...alphas].join(),
  );
}
