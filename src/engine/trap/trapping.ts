// What the kernels read to draw paths in the trap. Lengths are in λ/√π, where ℓ² = 1/2w.
import { particleCount } from '../../combinatorics/partitions';
import { relativeModes } from '../../theory/trap/modes';
import type { TrapProblem } from '../problem';
import { ringWidthsOf } from './record';

export interface Trapping {
  /** w = ħω/kT. */
  frequency: number;
  /** As [mode][particle]: each normal mode's shape times its width. */
  modes: Float64Array;
  /** The variance of each coordinate of the centre of mass. */
  centreVariance: number;
  /** The ring widths of the two profiles. Empty without profiles. */
  ringWidths: Float64Array;
}

export function trappingOf({ partition, temperature, profiles }: TrapProblem): Trapping {
  const particles = particleCount(partition);
  const w = 1 / temperature;
  const length = Math.sqrt(temperature / 2);
  const modes = relativeModes(partition, w).flatMap(({ variance, shape }) =>
    shape.map((entry) => entry * length * Math.sqrt(variance)),
  );
  return {
    frequency: w,
    modes: Float64Array.from(modes),
    centreVariance: length ** 2 / Math.tanh(w / 2) / (2 * particles),
    ringWidths: Float64Array.from(
      profiles ? ringWidthsOf(particles, temperature) : [],
      (width) => width * length,
    ),
  };
}
