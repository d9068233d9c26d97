// The local energies of all walkers at one moment, in measures that their heavy tails do not upset.
import { RECORD_LENGTH, recordLengthOf, type WalkResult } from '../../engine/trial/walk';
import { median } from '../../values/list';
import type { Walkers } from './walkers';

export interface Energies {
  /** The median of the real parts. It is no estimate of the mean, and no bound. */
  middle: number;
  /** The median distance from it, in the complex plane. NaN if any energy is not finite. */
  spread: number;
}

export function energiesOf(
  { records }: WalkResult,
  reference: number,
  recordLength = RECORD_LENGTH,
): Energies {
  const real: number[] = [];
  const imaginary: number[] = [];
  for (let first = 0; first < records.length; first += recordLength) {
    real.push(reference + records[first]);
    imaginary.push(records[first + 1]);
  }
  const middle = median(real);
  const distances = real.map((re, walker) => Math.hypot(re - middle, imaginary[walker]));
  return { middle, spread: distances.every(Number.isFinite) ? median(distances) : NaN };
}

export async function presentEnergies(
  walkers: Walkers,
  parameters: Float64Array,
): Promise<Energies> {
  const result = await walkers.walk({ task: 'inspect', parameters });
  return energiesOf(result, 0, recordLengthOf('inspect', walkers.particles));
}
