// The polynomials in the table of one α: see table.ts.
//
// Each is a least-squares fit. Its error is orthogonal to any smooth density of paths, so the bias is
// about the square of the error at a point.
import { roundedTo } from '../values/number';
import { remembered } from '../values/remembered';
import { pairLaw } from './pair-law';

export const COLUMN_ROWS = 3;
export const CELL_ROWS = 6;

/** The couplings of a mixture meet the same α again and again. Each takes 160 kB. */
const KEPT_ALPHAS = 128;

export interface Grid {
  /** A smaller z is read as 2^lowestOctave. A pair beyond the last octave does not wind. */
  lowestOctave: number;
  octaves: number;
  /** An octave has 2^columnBits columns. */
  columnBits: number;
  rows: number;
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

/** As [column][row][2], with `count` rows, from the values along three lines of constant y. */
function fitAlong(lines: readonly Float64Array[], count: number, out: Float32Array): void {
  const values = new Float64Array(9);
  for (let column = 0; 6 * column < lines[0].length; column++) {
    for (let half = 0; half < 2; half++) {
      for (let i = 0; i < 3; i++) {
        for (let j = 0; j < 3; j++) values[3 * i + j] = lines[j][2 * (3 * column + i) + half];
      }
      for (let k = 0; k < count; k++) {
        let sum = 0;
        for (let node = 0; node < 9; node++) sum += PROJECTION[node * CELL_ROWS + k] * values[node];
        out[2 * (column * count + k) + half] = sum;
      }
    }
  }
}

export const gridKey = ({ lowestOctave, octaves, columnBits, rows }: Grid): string =>
  [lowestOctave, octaves, columnBits, rows].join();

type Laws = Record<'forHeads' | 'forCells', ReturnType<typeof pairLaw>>;

function lawsOn({ lowestOctave, octaves, columnBits, rows }: Grid): Laws {
  const zs = Array.from({ length: (3 * octaves) << columnBits }, (_, node) => {
    const column = Math.floor(node / 3);
    const mantissa = 1 + ((column % 2 ** columnBits) + NODES[node % 3]) / 2 ** columnBits;
    return mantissa * 2 ** (lowestOctave + (column >> columnBits));
  });
  const angles = Array.from({ length: 3 * rows }, (_, node) => {
    return Math.PI - 4 * Math.atan((Math.floor(node / 3) + NODES[node % 3]) / rows);
  });
  return { forHeads: pairLaw(zs, []), forCells: pairLaw(zs, [...angles, Math.PI, 0]) };
}

const latestLaws = remembered(lawsOn, gridKey, 1);

/** As [column][coefficient][u, v/u]. */
export function headsOf(grid: Grid, alpha: number): Float32Array {
  const { bessel } = latestLaws(grid).forHeads(alpha);
  const heads = new Float32Array((grid.octaves << grid.columnBits) * 2 * COLUMN_ROWS);
  fitAlong([bessel, bessel, bessel], COLUMN_ROWS, heads);
  return heads;
}

function fitCells(grid: Grid, alpha: number): Float32Array {
  const { rows } = grid;
  const { mean } = latestLaws(grid).forCells(alpha);
  const length = (grid.octaves << grid.columnBits) * 2 * CELL_ROWS;
  const cells = new Float32Array((rows + 2) * length);
  for (let row = 0; row < rows + 2; row++) {
    const lines = NODES.map((_, j) => mean[row < rows ? 3 * row + j : 2 * rows + row]);
    fitAlong(lines, CELL_ROWS, cells.subarray(row * length));
  }
  return cells;
}

const keptCells = remembered(fitCells, (grid, alpha) => `${gridKey(grid)} ${alpha}`, KEPT_ALPHAS);

/**
 * As [cell of a column][column][coefficient][real, imaginary], at the lesser of α and 1 − α. The law
 * at the greater is its conjugate.
 */
export function cellsOf(grid: Grid, alpha: number): Float32Array {
  return keptCells(grid, roundedTo(11, Math.min(alpha, 1 - alpha)));
}
