import type { Masses } from './masses';
import type { Positions } from './slice';

/** Puts a point of the x axis on the other side from its reverse, so that Q keeps its parity. */
const TILT = 2 ** -70;

export function isAbove(x: number, y: number): boolean {
  return y > x * TILT;
}

/** As the bits of `open`. */
export const EVERY_PAIR = -1;

/** The separation of each pair, from a to b across one slice. */
export class Chords {
  /** a·b, a×b and |a||b|, in units of the variance that the separation gains. */
  readonly dot: Float64Array;
  readonly cross: Float64Array;
  readonly z: Float64Array;
  /** +1 or −1 where the chord crosses the x axis. Over a closed polygon these sum to Q. */
  readonly crossing: Int32Array;

  constructor(private readonly masses: Masses) {
    const pairs = masses.spread.length;
    this.dot = new Float64Array(pairs);
    this.cross = new Float64Array(pairs);
    this.z = new Float64Array(pairs);
    this.crossing = new Int32Array(pairs);
  }

  /** Measures the pairs whose bits are set in `open`. `sliceRate` is one over the slice's duration. */
  measure(start: Positions, end: Positions, sliceRate: number, open: number): void {
    const { stiffness } = this.masses;
    const particles = this.masses.of.length;
    for (let j = 1, pair = 0; j < particles; j++) {
      for (let i = 0; i < j; i++, pair++) {
        if (((open >> pair) & 1) === 0) continue;
        const ax = start[2 * j] - start[2 * i];
        const ay = start[2 * j + 1] - start[2 * i + 1];
        const bx = end[2 * j] - end[2 * i];
        const by = end[2 * j + 1] - end[2 * i + 1];
        const rate = sliceRate * stiffness[pair];
        const dot = (ax * bx + ay * by) * rate;
        const cross = (ax * by - ay * bx) * rate;
        const z = Math.sqrt(dot * dot + cross * cross + 1e-30);
        this.dot[pair] = dot;
        this.cross[pair] = cross;
        this.z[pair] = z;
        // `cross < 0` is the one tie-break that sets the sign both of a crossing and of φ.
        const sense = cross < 0 ? -1 : 1;
        const startsAbove = isAbove(ax, ay);
        const endsAbove = isAbove(bx, by);
        this.crossing[pair] = startsAbove === endsAbove ? 0 : sense;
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
}

/** The two smallest clearances among the pairs of one particle. */
export class Nearest {
  private first = Infinity;
  private second = Infinity;

  clear(): void {
    this.first = this.second = Infinity;
  }

  add(clearance: number): void {
    if (clearance < this.first) {
      this.second = this.first;
      this.first = clearance;
    } else if (clearance < this.second) {
      this.second = clearance;
    }
  }

  otherThan(clearance: number): number {
    return clearance === this.first ? this.second : this.first;
  }
}
