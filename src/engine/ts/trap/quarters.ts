// Draws the paths in the trap at the ends of the four quarters of the time.
import { QUARTERS, type QuarterWords } from '../bisection';
import { WideGaussians, type SampleRandom } from '../random';
import type { Positions } from '../slice';
import { TrapBridges } from './bridges';

export class TrapQuarters {
  readonly wordCount: number;
  private readonly gaussians: WideGaussians;
  private readonly shrunk: Positions[];

  /** `paths` keeps the true positions of the last sample. */
  constructor(
    readonly paths: TrapBridges,
    random: SampleRandom,
  ) {
    this.wordCount = this.paths.wordCount;
    this.gaussians = new WideGaussians(random);
    this.shrunk = this.paths.at.map((positions) => positions.slice());
  }

  /** Returns the ends of free quarters that have the same windings. */
  draw({ start, slices }: QuarterWords): Positions[] {
    const { paths, gaussians, shrunk } = this;
    paths.drawStart(QUARTERS, gaussians, start);
    paths.bridge(0, 2, 4, 0.5, 0.5, gaussians, slices[0], 0);
    paths.bridge(0, 1, 2, 0.25, 0.25, gaussians, slices[1], 0);
    paths.bridge(2, 3, 4, 0.25, 0.25, gaussians, slices[2], 0);
    paths.placeCentre(start);

    // A slice winds like a longer free one, and so like a free quarter between nearer ends.
    const shrink = Math.sqrt(0.25 / paths.stretched(0.25));
    for (let time = 0; time <= QUARTERS; time++) {
      for (let i = 0; i < shrunk[time].length; i++) shrunk[time][i] = paths.at[time][i] * shrink;
    }
    return shrunk;
  }
}
