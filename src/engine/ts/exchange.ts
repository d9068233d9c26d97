// p and q have a pole 1/a where a pair meets. Swapping the two particles at that one time reverses
// a, so the pole cancels between a path and its exchanged path. Both choose the same pair and time.
import type { Cycles } from './cycles';
import { swapPair } from './slice';
import type { Polygon, Strands } from './strands';

export class Exchange {
  private time = 0;
  private i = 0;
  private j = 0;

  /** `firstTime` is 1 in a box, which fixes the positions at time 0. */
  constructor(
    private readonly cycles: Cycles,
    private readonly firstTime: number,
  ) {}

  /**
   * Finds the least |a|²(1/τ_before + 1/τ_after). If that is below the limit, returns the exchanged
   * path's part of the sample, g/(1 + g), and otherwise 0.
   */
  choose({ paths, durations }: Polygon, limit: number): number {
    const { at, slices } = paths;
    const { particles } = this.cycles;
    let closeness = limit;
    for (let time = this.firstTime; time < slices && limit > 0; time++) {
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
    return 1 / (1 + Math.exp(this.actionChange(paths, durations)));
  }

  /** −ln g. Only separations matter, so the action is that seen from the centre of mass. */
  private actionChange(paths: Strands, durations: Float64Array): number {
    const { at, slices } = paths;
    const { time, i, j } = this;
    const { particles, next, masses } = this.cycles;
    const earlier = (time + slices - 1) % slices;
    const rate = 1 / durations[earlier] + 1 / durations[time];
    const excess = masses.of[i] - masses.of[j];
    const inverseTotal = masses.inverseBefore[particles];
    let change = 0;
    for (let axis = 0; axis < 2; axis++) {
      // Half the action's slope, as i moves by a and j by −a.
      let slope = 0;
      for (let k = 0; k < particles; k++) {
        const before =
          time === 0
            ? paths.turnedBack(at[earlier], next.indexOf(k), axis)
            : at[earlier][2 * k + axis];
        const pull = before / durations[earlier] + at[time + 1][2 * k + axis] / durations[time];
        const move = (k === i ? 1 : k === j ? -1 : 0) - excess * inverseTotal;
        slope += masses.of[k] * move * (at[time][2 * k + axis] * rate - pull);
      }
      const a = at[time][2 * j + axis] - at[time][2 * i + axis];
      const curvature = rate * (masses.of[i] + masses.of[j] - excess * excess * inverseTotal);
      change += a * (2 * slope + curvature * a);
    }
    return change;
  }

  apply(paths: Strands): void {
    swapPair(paths.at[this.time], this.i, this.j);
    paths.close();
  }
}
