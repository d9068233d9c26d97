// Adds a sample to the sums of its twist: see ../../sectors/record.ts for the rows.
import type { SectorJob } from '../../job';
import { TWIST_ROWS } from '../../sectors/record';
import { RADIUS_ROWS } from '../../trap/record';

/** Both parts are [side][α, and last α = 0], for a cloud of the size R. The last row gets R(R + shift). */
export function addSectorObservables(
  job: SectorJob,
  twist: number,
  R: number,
  real: Float64Array,
  imaginary: Float64Array,
  record: Float64Array,
  shift = 0,
): void {
  const { twistEdges, sides } = job;
  const alphas = job.alphas.length;
  const twists = twistEdges.length;
  const end = twist + 1 < twists ? twistEdges[twist + 1] : 2 ** 32;
  const overChance = 2 ** 32 / (end - twistEdges[twist]);
  const tail = sides * twists * TWIST_ROWS * alphas;
  for (let side = 0; side < sides; side++) {
    const first = side * (alphas + 1);
    let row = (side * twists + twist) * TWIST_ROWS;
    for (let power = 0, factor = overChance; power < RADIUS_ROWS; power++, row += 2) {
      for (let a = 0; a < alphas; a++) {
        record[row * alphas + a] += real[first + a] * factor;
        record[(row + 1) * alphas + a] += imaginary[first + a] * factor;
      }
      record[tail + row] += real[first + alphas] * factor;
      factor *= R + power * shift;
    }
  }
}
