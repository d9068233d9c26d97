// Draws each cycle's shape as a Brownian bridge, and then places the cycles.
import type { Job } from '../job';
import { treeSum, type Cycles } from './cycles';
import { WideGaussians, WORD_ANGLE, type SampleRandom } from './random';
import { VARIANCE, type Positions } from './slice';

export class Paths {
  /** The positions at the ends of the equal slices. */
  readonly at: Positions[];
  /**
   * How many words `drawShapes` and `place` read: one for the tree, then two for each particle but
   * the first, then one for the slices.
   */
  readonly wordCount: number;
  private readonly links: Float64Array;
  private readonly gaussians: WideGaussians;

  constructor(
    private readonly job: Job,
    private readonly cycles: Cycles,
    private readonly random: SampleRandom,
    private readonly slices: 1 | 4,
  ) {
    this.at = Array.from({ length: slices + 1 }, () => new Float64Array(2 * cycles.particles));
    this.wordCount = 2 * cycles.particles - (slices > 1 ? 0 : 1);
    this.gaussians = new WideGaussians(random, job.shapeSpread);
    this.links = new Float64Array(cycles.links);
  }

  /** Sets the first and last positions, with every cycle starting at one point. */
  drawShapes(words: Int32Array): void {
    const { count, first, next, particles } = this.cycles;
    const start = this.at[0];
    this.gaussians.restart();
    for (let c = 0, word = 2 * count - 1; c < count; c++) {
      start[2 * first[c]] = start[2 * first[c] + 1] = 0;
      for (let i = first[c] + 1; i < first[c + 1]; i++, word += 2) {
        const kept = (first[c + 1] - i) / (first[c + 1] - i + 1);
        const radius = this.gaussians.radius(words[word], VARIANCE * kept);
        const angle = words[word + 1] * WORD_ANGLE;
        start[2 * i] = start[2 * i - 2] * kept + radius * Math.cos(angle);
        start[2 * i + 1] = start[2 * i - 1] * kept + radius * Math.sin(angle);
      }
    }
    const end = this.at[this.slices];
    for (let i = 0; i < particles; i++) {
      end[2 * i] = start[2 * next[i]];
      end[2 * i + 1] = start[2 * next[i] + 1];
    }
  }

  /** Returns the weight of the sample. */
  place(words: Int32Array): number {
    const { job, random } = this;
    const weight = job.weightScale * this.gaussians.weight();
    if (job.boxSide === 0) {
      this.placeOnTree(words);
      return weight / this.treeDensity();
    }
    for (let c = 1; c < this.cycles.count; c++) {
      const x = (random.uniform(words[2 * c - 1]) - 0.5) * job.boxSide;
      this.move(c, x, (random.uniform(words[2 * c]) - 0.5) * job.boxSide);
    }
    return weight;
  }

  private move(cycle: number, x: number, y: number): void {
    const { first } = this.cycles;
    for (let time = 0; time <= this.slices; time++) {
      const positions = this.at[time];
      for (let i = first[cycle]; i < first[cycle + 1]; i++) {
        positions[2 * i] += x;
        positions[2 * i + 1] += y;
      }
    }
  }

  /** One coordinate of the step from the centre of one chord to that of another. */
  private step(slice: number, from: number, to: number): number {
    const start = this.at[slice];
    const end = this.at[slice + 1];
    return (start[to] + end[to] - start[from] - end[from]) / 2;
  }

  private placeOnTree(words: Int32Array): void {
    const { trees, stepWidthSquared } = this.job;
    let tree = 0;
    while (tree + 3 < trees.length && words[0] >>> 0 >= trees[tree + 3]) tree += 3;
    for (let edge = 0; edge < this.cycles.count - 1; edge++) {
      const parent = (trees[tree + 1] >> (4 * edge)) & 15;
      const child = (trees[tree + 2] >> (4 * edge)) & 15;
      const slice = (words[this.wordCount - 1] >> (2 * edge)) & (this.slices - 1);
      const stretch = 1 / Math.sqrt(Math.sqrt(this.random.uniform(words[2 * edge + 1]))) - 1;
      const length = Math.sqrt(stepWidthSquared * stretch);
      const angle = words[2 * edge + 2] * WORD_ANGLE;
      // The plane has no preferred direction, so the first step needs none.
      this.move(
        this.cycles.of[child],
        length * (edge === 0 ? 0.6 : Math.cos(angle)) - this.step(slice, 2 * parent, 2 * child),
        length * (edge === 0 ? 0.8 : Math.sin(angle)) -
          this.step(slice, 2 * parent + 1, 2 * child + 1),
      );
    }
  }

  /** The density of this placement summed over every way to reach it, but for a constant. */
  private treeDensity(): number {
    const { cycles, links, slices } = this;
    for (let link = 0; link < links.length; link++) links[link] = 0;
    for (let j = 1, pair = 0; j < cycles.particles; j++) {
      for (let i = 0; i < j; i++, pair++) {
        if (cycles.of[i] === cycles.of[j]) continue;
        for (let slice = 0; slice < slices; slice++) {
          const x = this.step(slice, 2 * i, 2 * j);
          const y = this.step(slice, 2 * i + 1, 2 * j + 1);
          const falloff = 1 / (1 + (x * x + y * y) / this.job.stepWidthSquared);
          const squared = falloff * falloff;
          links[cycles.linkOf[pair]] += (squared * squared * falloff) / slices;
        }
      }
    }
    return treeSum(cycles.count, links);
  }
}
