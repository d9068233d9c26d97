// Draws the free paths at the ends of the four quarters of the time, and places their cycles.
import type { QuarterJob } from '../job';
import { QUARTERS, type QuarterWords } from './bisection';
import type { Cycles } from './cycles';
import { Paths } from './paths';
import { WideGaussians, type SampleRandom } from './random';
import { bridge, type Positions } from './slice';
import { UNSET } from './unset';

export class Quarters {
  readonly wordCount: number;
  /** The weight of the last sample. */
  weight = UNSET;
  private readonly paths: Paths;
  private readonly gaussians: WideGaussians;
  private readonly centres: Positions[];

  constructor(
    private readonly job: QuarterJob,
    private readonly cycles: Cycles,
    random: SampleRandom,
  ) {
    this.paths = new Paths(job, cycles, random);
    this.wordCount = this.paths.wordCount + 1;
    this.gaussians = new WideGaussians(random);
    this.centres = Array.from({ length: QUARTERS }, () => new Float64Array(2 * cycles.particles));
  }

  /** Returns the positions at the five times. The weight leaves out that of the Gaussians. */
  draw(
    { start, slices }: QuarterWords,
    shapes = this.gaussians,
    bridges = this.gaussians,
  ): Positions[] {
    const { paths, centres } = this;
    const { at } = paths;
    const { masses } = this.cycles;
    paths.drawShapes(QUARTERS, shapes, start);
    bridge(masses, at[0], at[4], 0.5, 0.5, bridges, slices[0], 0, at[2]);
    bridge(masses, at[0], at[2], 0.25, 0.25, bridges, slices[1], 0, at[1]);
    bridge(masses, at[2], at[4], 0.25, 0.25, bridges, slices[2], 0, at[3]);
    for (let s = 0; s < QUARTERS; s++) {
      for (let i = 0; i < at[s].length; i++) centres[s][i] = (at[s][i] + at[s + 1][i]) / 2;
    }
    this.weight = paths.place(centres, this.job.stepWidthSquared, start);
    return at;
  }
}
