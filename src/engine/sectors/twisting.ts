// What the kernels read to draw twisted paths in the trap. Lengths are in λ/√π, where ℓ² = 1/2w.
import { twistedGas, twistedModes } from '../../theory/sectors/twisted';
import { sumOf } from '../../values/list';
import type { SectorProblem } from '../problem';
import { weighingOf } from '../weighing/table';
import { twistAngle } from './record';

export interface Twisting {
  /** w = ħω/kT, and cosh w. */
  frequency: number;
  coshFrequency: number;
  /** As [mode][particle][real, imaginary]. Over √(cosh w − cos(γ + κ)), it is the mode's shape times its width. */
  modes: Float64Array;
  /** κ of each mode, as a part of a turn. */
  waves: Float64Array;
  /** The least random word that picks each twist. */
  twistEdges: Uint32Array;
  sides: number;
}

/** This part of the samples is shared equally, so that every twist gets some. */
const EQUAL_PART = 0.05;

/** Each twist gets samples in proportion to its free weight. */
function edgesOf({ partition, temperature, twists }: SectorProblem): Uint32Array {
  const weights = Array.from(
    { length: twists },
    (_, twist) => twistedGas(partition, 1 / temperature, twistAngle(twist, twists)).weight,
  );
  const chances = weights.map(
    (weight) => ((1 - EQUAL_PART) * weight) / sumOf(weights) + EQUAL_PART / twists,
  );
  return Uint32Array.from(chances, (_, twist) => 2 ** 32 * sumOf(chances.slice(0, twist)));
}

export function twistingOf(problem: SectorProblem): Twisting {
  const w = 1 / problem.temperature;
  const width = Math.sqrt(Math.sinh(w) / (4 * w));
  const modes = twistedModes(problem.partition);
  const shapes = modes.flatMap(({ shape }) => shape.flat());
  return {
    frequency: w,
    coshFrequency: Math.cosh(w),
    modes: Float64Array.from(shapes, (entry) => entry * width),
    waves: Float64Array.from(modes, ({ wave }) => wave),
    twistEdges: edgesOf(problem),
    sides: weighingOf(problem).sideCountOf(problem),
  };
}
