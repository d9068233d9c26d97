// What a bin holds in the trap.
//
// Its rows are the sums of Φ, ΦR and ΦR², with Φ the phase and R = Σ |r − r_cm|²/ℓ². With profiles
// come Φ times the particles in each ring, and Φ times the pairs whose distance lies in each ring.
// For non-abelian anyons, Φ is the weighted trace of the braid over d^N.
// The last row is the sum of the squares of the samples of Φ.
// A second set of these rows follows. Times the sign of the partition, it holds the sums at 1 − α.
// A row has an entry for each sampled α. After all the rows comes the entry of each at α = 0.
import { roundedTo } from '../../values/number';

/**
 * How many pairs of ends are swapped in the first term of the series, and in each later term.
 * Swaps move weight from one partition to another, so a partition's stored mean depends on them.
 */
export type Swaps = readonly [first: number, later: number];

/** What the paths of a trap need, with or without a twist. */
export interface TrappedIntegral {
  /** In ħω/k. */
  temperature: number;
  swaps: Swaps;
  /** Names a set of samples that are noisier, or may have fewer swaps than `swaps` says. No others are added to them. */
  sealed?: string;
}

export interface TrapIntegral extends TrappedIntegral {
  profiles: boolean;
}

export const RADIUS_ROWS = 3;
export const RINGS = 48;

/** On each of the two sides. */
export function rowCount({ profiles }: Pick<TrapIntegral, 'profiles'>): number {
  return RADIUS_ROWS + (profiles ? 2 * RINGS : 0) + 1;
}

/** The ring widths of the density and of the pair distance, in ℓ. About 10⁻⁷ of the widest cloud lies beyond the last. */
export function ringWidthsOf(particles: number, temperature: number): [number, number] {
  const edgeSquared = 17 / Math.tanh(0.5 / temperature) + particles;
  const [density, pairs] = [1, 2].map((factor) =>
    roundedTo(2, Math.sqrt(factor * edgeSquared) / RINGS),
  );
  return [density, pairs];
}
