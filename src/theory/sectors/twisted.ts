// Free particles in the trap whose paths end at the permuted start, turned by an angle γ.
// The centre of mass is left out. Lengths are in ℓ, and w is ħω/kT.
import { centralizerOf } from '../../combinatorics/multiplets';
import { cyclesOfParticles, type Partition } from '../../combinatorics/partitions';
import { sumOf } from '../../values/list';
import { separationOf } from '../trap/modes';

export interface TwistedMode {
  /** The wave number κ along its cycle, as a part of a turn. */
  wave: number;
  /** A complex unit vector, with [real, imaginary] for each particle. */
  shape: [number, number][];
}

/** The N − 1 normal modes, the longest waves first. They are the same for every γ and w. */
export function twistedModes(partition: Partition): TwistedMode[] {
  const cycleOf = cyclesOfParticles(partition);
  const modes = partition.flatMap((length, cycle) => {
    const first = sumOf(partition.slice(0, cycle));
    const apart = separationOf(partition, cycle);
    const size = Math.hypot(...apart);
    const whole: TwistedMode = { wave: 0, shape: apart.map((entry) => [entry / size, 0]) };
    const waves = Array.from({ length: length - 1 }, (_, k): TwistedMode => {
      const wave = (k + 1) / length;
      const shape = cycleOf.map((other, i): [number, number] => {
        const amplitude = other === cycle ? 1 / Math.sqrt(length) : 0;
        const phase = 2 * Math.PI * wave * (i - first);
        return [amplitude * Math.cos(phase), amplitude * Math.sin(phase)];
      });
      return { wave, shape };
    });
    return cycle === 0 ? waves : [whole, ...waves];
  });
  // A twist γ in (0, π) widens the modes whose κ lies a little below a whole turn.
  const stiffness = ({ wave }: TwistedMode): number => -Math.cos(2 * Math.PI * wave + Math.PI / 4);
  return modes.sort((a, b) => stiffness(a) - stiffness(b));
}

export interface TwistedGas {
  /** What the permutations of a partition add to the trace, times e^(w(N − 1)). */
  weight: number;
  /** The means of 1, R and R². */
  means: [number, number, number];
}

export function twistedGas(partition: Partition, w: number, twist: number): TwistedGas {
  let [weight, mean, variance] = [1 / centralizerOf(partition), 0, 0];
  for (const { wave } of twistedModes(partition)) {
    const stiffness = Math.cosh(w) - Math.cos(twist + 2 * Math.PI * wave);
    // The squared amplitude of a mode has an exponential law with this mean.
    const square = Math.sinh(w) / stiffness;
    weight *= Math.exp(w) / (2 * stiffness);
    mean += square;
    variance += square ** 2;
  }
  return { weight, means: [1, mean, variance + mean ** 2] };
}
