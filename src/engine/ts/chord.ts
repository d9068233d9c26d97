import { pairCount } from '../../combinatorics/partitions';
import { rateOf, type Positions } from './slice';

/** The separation of each pair, from a to b across one slice. */
export class Chords {
  /** a·b, a×b and |a||b|, in units of the variance that the separation gains. */
  readonly dot: Float64Array;
  readonly cross: Float64Array;
  readonly z: Float64Array;
  /** +1 or −1 where the chord crosses the x axis. Over a closed polygon these sum to Q. */
  readonly crossing: Int32Array;
  /** The two smallest clearances among the measured pairs of each particle. */
  readonly nearest: Float64Array;
  readonly secondNearest: Float64Array;

  constructor(private readonly particles: number) {
    const pairs = pairCount(particles);
    this.dot = new Float64Array(pairs);
    this.cross = new Float64Array(pairs);
    this.z = new Float64Array(pairs);
    this.crossing = new Int32Array(pairs);
    this.nearest = new Float64Array(particles);
    this.secondNearest = new Float64Array(particles);
  }

  /** Measures the pairs whose bits are set in `open`. */
  measure(start: Positions, end: Positions, slice: number, open: number): void {
    const { particles, nearest, secondNearest } = this;
    const scale = Math.PI * rateOf(slice);
    for (let i = 0; i < particles; i++) nearest[i] = secondNearest[i] = Infinity;
    for (let j = 1, pair = 0; j < particles; j++) {
      for (let i = 0; i < j; i++, pair++) {
        if (((open >> pair) & 1) === 0) continue;
        const ax = start[2 * j] - start[2 * i];
        const ay = start[2 * j + 1] - start[2 * i + 1];
        const bx = end[2 * j] - end[2 * i];
        const by = end[2 * j + 1] - end[2 * i + 1];
        const dot = (ax * bx + ay * by) * scale;
        const cross = (ax * by - ay * bx) * scale;
        const z = Math.sqrt(dot * dot + cross * cross + 1e-30);
        this.dot[pair] = dot;
        this.cross[pair] = cross;
        this.z[pair] = z;
        // `cross < 0` is the one tie-break that sets the sign both of a crossing and of φ.
        this.crossing[pair] = ay > 0 === by > 0 ? 0 : cross < 0 ? -1 : 1;
        this.note(i, z + dot);
        this.note(j, z + dot);
      }
    }
  }

  /** The path leaves its chord's side of the origin with a probability below e^−clearance. */
  clearance(pair: number): number {
    return this.z[pair] + this.dot[pair];
  }

  /** tan((π − |φ|)/4) in [0, 1], without cancellation at either end. */
  tangent(pair: number): number {
    const along = this.z[pair] + Math.abs(this.dot[pair]);
    const across = Math.abs(this.cross[pair]);
    const length = Math.sqrt(2 * this.z[pair] * along);
    return this.dot[pair] < 0 ? across / (along + length) : along / (across + length);
  }

  /** The smallest clearance at a particle, but for one of its pairs that has this clearance. */
  nearestOther(particle: number, clearance: number): number {
    return clearance === this.nearest[particle]
      ? this.secondNearest[particle]
      : this.nearest[particle];
  }

  /** A bit for each pair whose two particles are each other's nearest. No two share a particle. */
  closestPairs(): number {
    let chosen = 0;
    for (let j = 1, pair = 0, taken = 0; j < this.particles; j++) {
      for (let i = 0; i < j; i++, pair++) {
        const both = (1 << i) | (1 << j);
        // The margin settles exact ties, which a 2-cycle always has, the same way in any arithmetic.
        const limit = Math.min(this.nearest[i], this.nearest[j]) + 0.01;
        if ((taken & both) !== 0 || this.clearance(pair) >= limit) continue;
        chosen |= 1 << pair;
        taken |= both;
      }
    }
    return chosen;
  }

  private note(particle: number, clearance: number): void {
    if (clearance < this.nearest[particle]) {
      this.secondNearest[particle] = this.nearest[particle];
      this.nearest[particle] = clearance;
    } else if (clearance < this.secondNearest[particle]) {
      this.secondNearest[particle] = clearance;
    }
  }
}
