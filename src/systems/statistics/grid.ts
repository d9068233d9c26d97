// The α of a run that names none.
import { commonFactor, commonMultiple } from '../../values/integers';
import type { Matrix } from '../../values/species';

const LEAST_STEPS = 16;
const MOST_STEPS = 128;
/** Interpolation needs so many steps between the kinks of the strongest coupling, and between any two. */
const STEPS_BETWEEN_KINKS = { strongest: 4, any: 3 };

/**
 * Even steps from 0 to 1/g, with g the common factor of the couplings: beyond that the gas repeats
 * itself. They hold every kink, where a coupling times α is whole, unless that would take too many.
 */
export function defaultAlphas(coupling: Matrix = [[1]]): number[] {
  const couplings = coupling.flat().filter((entry) => entry !== 0);
  const factor = couplings.reduce(commonFactor, 0) || 1;
  const strengths = couplings.map((entry) => Math.abs(entry) / factor);
  const wanted = Math.max(LEAST_STEPS, STEPS_BETWEEN_KINKS.strongest * Math.max(0, ...strengths));
  // The symmetry about the middle acts like the kink of a coupling 2.
  const all = [2, ...strengths];
  const period = all.reduce(commonMultiple);
  // Kinks of the couplings c and d come as close as one over their common multiple.
  const finest = Math.max(...all.flatMap((c) => all.map((d) => commonMultiple(c, d))));
  const periods = Math.min(
    Math.ceil(Math.max(wanted, STEPS_BETWEEN_KINKS.any * finest) / period),
    Math.floor(MOST_STEPS / period),
  );
  const steps = periods * period >= wanted ? periods * period : Math.min(wanted, MOST_STEPS);
  return Array.from({ length: steps + 1 }, (_, k) => k / (steps * factor));
}
