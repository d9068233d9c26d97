// Free particles in the trap under one permutation, with lengths in ℓ and energies in ħω.
//
// For cold fermions the permutations cancel to hundreds of digits, so these are decimals of any length.
import Decimal from 'decimal.js';
import { reorderings } from '../../combinatorics/cluster';
import { cyclesOfParticles, type Partition } from '../../combinatorics/partitions';
import { remembered } from '../../values/remembered';

/** Rings of equal width, from the centre on. */
export interface Rings {
  count: number;
  densityWidth: number;
  pairWidth: number;
}

export interface FreePermutations {
  /** What all the permutations of a partition add to the Z of bosons. */
  weight: Decimal;
  /** The means of 1, R and R², then of the particles in each ring, then of the pairs in each. */
  means: Decimal[];
}

const SPARE_DIGITS = 40;

export class FreeTrap {
  /** Makes decimals that are long enough. */
  readonly Long: typeof Decimal;
  readonly w: Decimal;
  private readonly powerOfQ: (exponent: number) => Decimal;

  constructor(
    particles: number,
    temperature: number,
    private readonly rings?: Rings,
  ) {
    // Above the Fermi energy less the Bose energy, plus a gap.
    const cancelled = (particles ** 2 / 4 + 2) / temperature / Math.LN10;
    this.Long = Decimal.clone({ defaults: true, precision: SPARE_DIGITS + Math.ceil(cancelled) });
    this.w = this.Long.div(1, temperature);
    const q = this.w.neg().exp();
    this.powerOfQ = remembered((exponent: number) => q.pow(exponent));
  }

  /** coth(nw/2). */
  cothOfHalf(n: number): Decimal {
    return this.covariance(n, 0).times(2);
  }

  /** Z of one particle at the temperature T/n. */
  oneParticleZ(n: number): Decimal {
    return this.powerOfQ(n).div(this.powerOfQ(n).minus(1).pow(2));
  }

  permutationsOf(partition: Partition): FreePermutations {
    const { Long } = this;
    const weight = partition.reduce(
      (product, length) => product.times(this.oneParticleZ(length)).div(length),
      Long.div(1, reorderings(partition)),
    );
    const centre = this.cothOfHalf(1);
    const R = Long.sum(...partition.map((length) => this.cothOfHalf(length).times(length))).minus(
      centre,
    );
    const squares = partition.flatMap((length) =>
      Array.from({ length }, (_, apart) =>
        this.covariance(length, apart)
          .pow(2)
          .times(4 * length),
      ),
    );
    const variance = Long.sum(...squares).minus(centre.pow(2));
    const profiles = this.rings ? this.profilesOf(partition, this.rings) : [];
    return { weight, means: [new Long(1), R, variance.plus(R.pow(2)), ...profiles] };
  }

  /** The covariance of one coordinate of two particles of a cycle, so many places `apart`. */
  private readonly covariance = remembered(
    (length: number, apart: number): Decimal =>
      this.powerOfQ(apart)
        .plus(this.powerOfQ(length - apart))
        .div(this.powerOfQ(length).neg().plus(1).times(2)),
    (...both) => both.join(),
  );

  /** The chance of each ring, for a point with this variance in each coordinate. */
  private readonly ringChances = remembered(
    (variance: Decimal, width: number, count: number): Decimal[] => {
      const first = new this.Long(width).pow(2).div(variance.times(-2)).exp();
      const beyond = Array.from({ length: count + 1 }, (_, edge) => first.pow(edge ** 2));
      return beyond.slice(1).map((outer, ring) => beyond[ring].minus(outer));
    },
    (...all) => all.join(),
  );

  private profilesOf(partition: Partition, { count, densityWidth, pairWidth }: Rings): Decimal[] {
    const cycleOf = cyclesOfParticles(partition);
    const singles = cycleOf.map((cycle) => this.covariance(partition[cycle], 0));
    const pairs = cycleOf.flatMap((cycle, j) =>
      cycleOf.slice(0, j).map((other, i) => {
        const shared = other === cycle ? this.covariance(partition[cycle], j - i).times(2) : 0;
        return singles[i].plus(singles[j]).minus(shared);
      }),
    );
    const inRings = (variances: Decimal[], width: number): Decimal[] => {
      const chances = variances.map((variance) => this.ringChances(variance, width, count));
      return chances[0].map((_, ring) => this.Long.sum(...chances.map((each) => each[ring])));
    };
    return [...inRings(singles, densityWidth), ...inRings(pairs, pairWidth)];
  }
}
