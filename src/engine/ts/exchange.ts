// p and q have a pole 1/a where a pair meets. Swapping the two particles at that one time reverses
// a, so the pole cancels between a path and its exchanged path. Both choose the same pair and time.
import type { SmoothJob } from '../job';
import type { Cycles } from './cycles';
import type { Paths } from './paths';
import type { Polygons } from './polygons';

export class Exchange {
  private time = 0;
  private i = 0;
  private j = 0;

  constructor(
    private readonly job: SmoothJob,
    private readonly cycles: Cycles,
  ) {}

  /**
   * Finds the least |a|²(1/τ_before + 1/τ_after). If that is below the limit, returns the exchanged
   * path's part of the sample, g/(1 + g), and otherwise 0.
   */
  choose({ paths, durations }: Polygons, limit: number): number {
    const { at, slices } = paths;
    const { particles, next } = this.cycles;
    let closeness = limit;
    // A box fixes the positions at time 0.
    for (let time = this.job.boxSide > 0 ? 1 : 0; time < slices && limit > 0; time++) {
      const rate = 1 / durations[(time + slices - 1) % slices] + 1 / durations[time];
      for (let j = 1; j < particles; j++) {
        for (let i = 0; i < j; i++) {
          const x = at[time][2 * j] - at[time][2 * i];
          const y = at[time][2 * j + 1] - at[time][2 * i + 1];
          if ((x * x + y * y) * rate >= closeness) continue;
          closeness = (x * x + y * y) * rate;
          this.time = time;
          this.i = i;
          this.j = j;
        }
      }
    }
    if (closeness === limit) return 0;

    // −ln g = 2 a·(a_before/τ_before + a_after/τ_after).
    const { time, i, j } = this;
    const earlier = (time + slices - 1) % slices;
    const fromI = time === 0 ? next.indexOf(i) : i;
    const fromJ = time === 0 ? next.indexOf(j) : j;
    let action = 0;
    for (let axis = 0; axis < 2; axis++) {
      const before = at[earlier][2 * fromJ + axis] - at[earlier][2 * fromI + axis];
      const after = at[time + 1][2 * j + axis] - at[time + 1][2 * i + axis];
      const a = at[time][2 * j + axis] - at[time][2 * i + axis];
      action += a * (before / durations[earlier] + after / durations[time]);
    }
    return 1 / (1 + Math.exp(2 * action));
  }

  apply(paths: Paths): void {
    const positions = paths.at[this.time];
    for (let axis = 0; axis < 2; axis++) {
      const own = positions[2 * this.i + axis];
      positions[2 * this.i + axis] = positions[2 * this.j + axis];
      positions[2 * this.j + axis] = own;
    }
    paths.close();
  }
}
