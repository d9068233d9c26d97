// The local energies of all walkers at one moment, in measures that their heavy tails do not upset.
import type { WalkResult } from '../../engine/trial/walk';
import { median } from '../../values/list';
import type { Walkers } from './walkers';

/** Relative to the usual energy. No true local energy lies so far off. */
const ABSURD_DISTANCE = 1e4;

export interface Energies {
  /** The median of the real parts. It is no estimate of the mean, and no bound. */
  middle: number;
  /** The median distance from it, in the complex plane. NaN if any energy is not finite. */
  spread: number;
  /**
   * Whether a walker has found a place where |Ψ| is vastly larger than at the others. Then they do
   * not sample |Ψ|², and their mean energy can lie far below the ground state. Rounding makes such a
   * place too, where the backflow of a large determinant folds its outermost particles inwards.
   */
  hasPocket: boolean;
}

/** From a walk with the task `inspect` or `moments`. */
export function energiesOf({ records }: WalkResult, walkers: Walkers, reference: number): Energies {
  const recordLength = records.length / walkers.count;
  const column = (index: number): number[] =>
    Array.from({ length: walkers.count }, (_, walker) => records[walker * recordLength + index]);
  const [deviations, imaginary, logModuli] = [0, 1, 2].map(column);
  const middle = median(deviations);
  const distances = deviations.map((re, walker) => Math.hypot(re - middle, imaginary[walker]));
  // Among walkers in equilibrium, ln |Ψ| scatters by less than √N.
  const highestUsual = median(logModuli) + 5 + 4 * Math.sqrt(walkers.particles);
  const farthestTrue = ABSURD_DISTANCE * Math.abs(reference + middle);
  return {
    middle: reference + middle,
    spread: distances.every(Number.isFinite) ? median(distances) : NaN,
    hasPocket:
      logModuli.some((logModulus) => logModulus > highestUsual) ||
      distances.some((distance) => distance > farthestTrue),
  };
}

export async function presentEnergies(
  walkers: Walkers,
  parameters: Float64Array,
): Promise<Energies> {
  return energiesOf(await walkers.walk({ task: 'inspect', parameters }), walkers, 0);
}
