// Weighs the phase with functions of the positions at one time: see ../../trap/record.ts for the rows.
import type { TrapJob } from '../../job';
import { RADIUS_ROWS, RINGS } from '../../trap/record';
import { centreOf, type Positions } from '../slice';

function addToRow(record: Float64Array, row: number, values: Float64Array, factor: number): void {
  const alphas = values.length / 2 - 1;
  const rows = record.length / values.length;
  for (let side = 0; side < 2; side++) {
    const place = side * rows + row;
    const first = side * (alphas + 1);
    for (let a = 0; a < alphas; a++) record[place * alphas + a] += values[first + a] * factor;
    record[2 * rows * alphas + place] += values[first + alphas] * factor;
  }
}

/** What lies beyond the last ring is left out. */
function addToRing(
  record: Float64Array,
  profile: number,
  place: number,
  values: Float64Array,
): void {
  if (place < RINGS) addToRow(record, RADIUS_ROWS + profile * RINGS + Math.floor(place), values, 1);
}

/** R = Σ |r − r_cm|²/ℓ². */
export function cloudRadius(at: Positions, frequency: number): number {
  const x = centreOf(at, 0);
  const y = centreOf(at, 1);
  let squares = 0;
  for (let i = 0; i < at.length; i += 2) squares += (at[i] - x) ** 2 + (at[i + 1] - y) ** 2;
  return 2 * frequency * squares;
}

/** On each of the two sides, `values` has an entry for each α and last that of α = 0. */
export function addObservables(
  job: TrapJob,
  at: Positions,
  values: Float64Array,
  record: Float64Array,
): void {
  const R = cloudRadius(at, job.frequency);
  for (let row = 0, power = 1; row < RADIUS_ROWS; row++, power *= R)
    addToRow(record, row, values, power);

  const { ringWidths } = job;
  for (let j = 0; j < at.length && ringWidths.length > 0; j += 2) {
    addToRing(record, 0, Math.sqrt(at[j] ** 2 + at[j + 1] ** 2) / ringWidths[0], values);
    for (let i = 0; i < j; i += 2) {
      const distance = Math.sqrt((at[j] - at[i]) ** 2 + (at[j + 1] - at[i + 1]) ** 2);
      addToRing(record, 1, distance / ringWidths[1], values);
    }
  }
}

/** `squares` are those of a whole sample. */
export function addSquares(squares: Float64Array, record: Float64Array): void {
  addToRow(record, record.length / squares.length - 1, squares, 1);
}
