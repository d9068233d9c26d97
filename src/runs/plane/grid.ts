// The α of a run that names none.
import { commonFactor, commonMultiple } from '../../values/integers';
import type { Matrix } from '../../values/species';

const LEAST_STEPS = 16;
const MOST_STEPS = 128;
/** From one kink of the strongest coupling to the next. So many allow interpolation. */
const STEPS_BETWEEN_KINKS = 4;

/**
 * Even steps from 0 to 1/g, with g the common factor of the couplings: beyond that the gas repeats
 * itself. They hold every kink, where a coupling times α is whole, unless that would take too many.
 */
export function defaultAlphas(coupling: Matrix = [[1]]): number[] {
  const couplings = coupling.flat().filter((entry) => entry !== 0);
  const factor = couplings.reduce(commonFactor, 0) || 1;
  const strengths = couplings.map((entry) => Math.abs(entry) / factor);
  const wanted = Math.max(LEAST_STEPS, STEPS_BETWEEN_KINKS * Math.max(0, ...strengths));
  const period = strengths.reduce(commonMultiple, 2);
  const withKinks = period * Math.ceil(wanted / period);
  const steps = withKinks <= MOST_STEPS ? withKinks : Math.min(wanted, MOST_STEPS);
  return Array.from({ length: steps + 1 }, (_, k) => k / (steps * factor));
}
