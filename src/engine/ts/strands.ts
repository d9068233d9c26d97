import { MAX_SLICES } from '../problem';
import type { Cycles } from './cycles';
import type { Positions } from './slice';

/** Each particle's position at the ends of the slices. */
export class Strands {
  readonly at: Positions[];
  slices = 1;

  constructor(protected readonly cycles: Cycles) {
    this.at = Array.from({ length: MAX_SLICES + 1 }, () => new Float64Array(2 * cycles.particles));
  }

  /** One coordinate of a particle at an earlier time, as seen from the time 0 that follows the end. */
  turnedBack(positions: Positions, particle: number, axis: number): number {
    return positions[2 * particle + axis];
  }

  /** Each strand ends where the next of its cycle starts. */
  close(): void {
    const { next, particles } = this.cycles;
    const start = this.at[0];
    const end = this.at[this.slices];
    for (let i = 0; i < particles; i++) {
      end[2 * i] = start[2 * next[i]];
      end[2 * i + 1] = start[2 * next[i] + 1];
    }
  }
}

/** Strands, with the durations of their slices. */
export interface Polygon {
  readonly paths: Strands;
  readonly durations: Float64Array;
}
