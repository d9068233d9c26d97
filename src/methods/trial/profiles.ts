// The density and the pair distances of a trial state, from where its walkers are.
import { pairCount } from '../../combinatorics/partitions';
import { RINGS } from '../../engine/trap/record';
import { MOVES_PER_SAMPLE } from '../../engine/trial/walk';
import { roundedTo } from '../../values/number';
import { ratioOf } from './measure';
import type { GroundProfile, GroundState } from './types';
import type { Walkers } from './walkers';

/** The share of the particles, or of the pairs, in each ring. */
export interface Rings {
  width: number;
  shares: number[];
  errors: number[];
}

export interface Profiles {
  samples: number;
  density: Rings;
  pairDistance: Rings;
}

/** Counts distances, for each ring and each walker. */
class RingCounts {
  private readonly width: number;
  private readonly counts: number[][];

  constructor(reach: number, walkers: number) {
    this.width = roundedTo(2, reach / RINGS);
    this.counts = Array.from({ length: RINGS }, () => Array<number>(walkers).fill(0));
  }

  add(walker: number, x: number, y: number): void {
    const ring = Math.floor(Math.sqrt(x * x + y * y) / this.width);
    if (ring < RINGS) this.counts[ring][walker]++;
  }

  /** Each walker has added `total` distances. */
  rings(total: number): Rings {
    const totals = this.counts[0].map(() => total);
    const estimates = this.counts.map((counts) => ratioOf(counts, totals));
    // A ring that no walker has reached is not known to be empty.
    const oneCount = 1 / (total * totals.length);
    return {
      width: this.width,
      shares: estimates.map(({ value }) => value),
      errors: estimates.map(({ error }) => Math.hypot(error, oneCount)),
    };
  }
}

/** From `samples` new samples of each walker. */
export async function measureProfiles(
  walkers: Walkers,
  parameters: Float64Array,
  samples: number,
): Promise<Profiles> {
  const { count, particles } = walkers;
  const rim = Math.sqrt(3 * walkers.job.meanSquare);
  const [radii, distances] = [new RingCounts(rim + 2.5, count), new RingCounts(2 * rim + 3, count)];
  await walkers.settle(parameters);
  for (let sample = 0; sample < samples; sample++) {
    const { positions } = await walkers.walk({ task: 'move', parameters, moves: MOVES_PER_SAMPLE });
    for (let walker = 0; walker < count; walker++) {
      const first = 2 * particles * walker;
      for (let i = first; i < first + 2 * particles; i += 2) {
        const [x, y] = [positions[i], positions[i + 1]];
        radii.add(walker, x, y);
        for (let j = first; j < i; j += 2)
          distances.add(walker, x - positions[j], y - positions[j + 1]);
      }
    }
  }
  return {
    samples: samples * count,
    density: radii.rings(samples * particles),
    pairDistance: distances.rings(samples * pairCount(particles)),
  };
}

/** Of one candidate, whose rings stay the same. */
export function pooledProfiles(earlier: Profiles | undefined, later: Profiles): Profiles {
  if (!earlier) return later;
  const samples = earlier.samples + later.samples;
  const [a, b] = [earlier.samples / samples, later.samples / samples];
  const pooled = (first: Rings, second: Rings): Rings => ({
    width: second.width,
    shares: first.shares.map((share, ring) => a * share + b * second.shares[ring]),
    errors: first.errors.map((error, ring) => Math.hypot(a * error, b * second.errors[ring])),
  });
  return {
    samples,
    density: pooled(earlier.density, later.density),
    pairDistance: pooled(earlier.pairDistance, later.pairDistance),
  };
}

function profileOf(rings: Rings, factorAt: (radius: number) => number): GroundProfile {
  const radius = rings.shares.map((_, ring) => roundedTo(12, (ring + 0.5) * rings.width));
  const scaled = (share: number, ring: number): number =>
    (share * factorAt(radius[ring])) / rings.width;
  return { radius, value: rings.shares.map(scaled), error: rings.errors.map(scaled) };
}

export function shownProfiles(profiles: Profiles, particles: number): GroundState['profiles'] {
  return {
    density: profileOf(profiles.density, (radius) => particles / (2 * Math.PI * radius)),
    pairDistance: profileOf(profiles.pairDistance, () => 1),
  };
}
