// The positions of free particles in the trap, at one time and under one permutation, are Gaussian.
import { cyclesOfParticles, type Partition } from '../../combinatorics/partitions';
import { sumOf } from '../../values/list';

export interface Mode {
  /** The variance of each coordinate, in ℓ². */
  variance: number;
  /** A unit vector, with an entry for each particle. */
  shape: number[];
}

/** The amplitude of each particle where one cycle moves as a whole, against all those before it. */
export function separationOf(partition: Partition, cycle: number): number[] {
  return cyclesOfParticles(partition).map((other) => {
    if (other < cycle) return -partition[cycle];
    return other === cycle ? sumOf(partition.slice(0, cycle)) : 0;
  });
}

function modeOf(w: number, wave: number, amplitudes: number[]): Mode {
  const length = Math.hypot(...amplitudes);
  return {
    variance: Math.sinh(w) / (4 * (Math.sinh(w / 2) ** 2 + Math.sin(wave / 2) ** 2)),
    shape: amplitudes.map((amplitude) => amplitude / length),
  };
}

/** The N − 1 normal modes that leave the centre of mass in place, the widest first. w is ħω/kT. */
export function relativeModes(partition: Partition, w: number): Mode[] {
  const cycleOf = cyclesOfParticles(partition);
  const modes = partition.flatMap((length, cycle) => {
    const first = sumOf(partition.slice(0, cycle));
    const apart = separationOf(partition, cycle);
    const waves = Array.from({ length: length - 1 }, (_, k) => {
      const wave = (2 * Math.PI * (k + 1)) / length;
      // Hartley's basis is real, and has one vector for each wave number.
      const shape = cycleOf.map((other, i) =>
        other === cycle ? Math.cos(wave * (i - first) - Math.PI / 4) : 0,
      );
      return modeOf(w, wave, shape);
    });
    return cycle === 0 ? waves : [modeOf(w, 0, apart), ...waves];
  });
  return modes.sort((a, b) => Math.fround(b.variance) - Math.fround(a.variance));
}
