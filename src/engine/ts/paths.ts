// Draws each cycle's shape as a Brownian bridge, and then places the cycles.
import { TREE_WORD } from '../generator';
import type { Placing } from '../plane/placing';
import { MAX_PARTICLES } from '../problem';
import { treeSum, type Cycles } from './cycles';
import { WORD_ANGLE, type SampleRandom, type WideGaussians } from './random';
import { VARIANCE, type Positions } from './slice';
import { Strands } from './strands';

const NO_ANCHORS: Positions[] = [];

/** The plane has no preferred direction, so the first step needs none. */
export function headingOf(edge: number, words: Int32Array): number {
  return edge === 0 ? 0 : words[2 * edge + 2] * WORD_ANGLE;
}

export class Paths extends Strands {
  /**
   * How many words `drawShapes` and `place` read: one for the tree, then two for each particle but
   * the first. With several anchors `place` reads one more.
   */
  readonly wordCount: number;
  private readonly links: Float64Array;
  private readonly steps = new Float64Array(MAX_PARTICLES);

  constructor(
    private readonly job: Placing,
    cycles: Cycles,
    private readonly random: SampleRandom,
  ) {
    super(cycles);
    this.wordCount = 2 * cycles.particles - 1;
    this.links = new Float64Array(cycles.links);
  }

  /** Sets the first and last positions, with every cycle starting at one point. */
  drawShapes(slices: number, gaussians: WideGaussians, words: Int32Array): void {
    const { count, first, masses } = this.cycles;
    const start = this.at[0];
    this.slices = slices;
    for (let c = 0, word = 2 * count - 1; c < count; c++) {
      start[2 * first[c]] = start[2 * first[c] + 1] = 0;
      for (let i = first[c] + 1; i < first[c + 1]; i++, word += 2) {
        const kept = (first[c + 1] - i) / (first[c + 1] - i + 1);
        const radius = gaussians.radius(words[word], VARIANCE * kept * masses.inverse[i]);
        const angle = words[word + 1] * WORD_ANGLE;
        start[2 * i] = start[2 * i - 2] * kept + radius * Math.cos(angle);
        start[2 * i + 1] = start[2 * i - 1] * kept + radius * Math.sin(angle);
      }
    }
    this.close();
  }

  /**
   * Moves the cycles apart, and returns the weight. `anchors` are one or four sets of points, one on
   * each strand, which move along. A step of the tree goes between two points of one set.
   */
  place(anchors: readonly Positions[], widthSquared: number, words: Int32Array): number {
    const { job, random } = this;
    if (job.boxSide === 0) {
      this.drawSteps(widthSquared, words, this.steps);
      this.placeOnTree(anchors, this.steps, words);
      return job.weightScale / this.treeDensity(anchors, widthSquared);
    }
    for (let c = 1; c < this.cycles.count; c++) {
      const x = (random.uniform(words[2 * c - 1]) - 0.5) * job.boxSide;
      this.move(c, x, (random.uniform(words[2 * c]) - 0.5) * job.boxSide, anchors);
    }
    return job.weightScale;
  }

  move(cycle: number, x: number, y: number, anchors: readonly Positions[] = NO_ANCHORS): void {
    for (const anchor of anchors) this.shift(anchor, cycle, x, y);
    for (let time = 0; time <= this.slices; time++) this.shift(this.at[time], cycle, x, y);
  }

  private shift(positions: Positions, cycle: number, x: number, y: number): void {
    const { first } = this.cycles;
    for (let i = first[cycle]; i < first[cycle + 1]; i++) {
      positions[2 * i] += x;
      positions[2 * i + 1] += y;
    }
  }

  /** Each strand's mean position. */
  findMeans(means: Positions): void {
    for (let i = 0; i < means.length; i++) {
      let sum = 0;
      for (let time = 0; time < this.slices; time++) sum += this.at[time][i];
      means[i] = sum / this.slices;
    }
  }

  /** For each edge, its squared length over its pair's variance. */
  drawSteps(widthSquared: number, words: Int32Array, steps: Float64Array): void {
    for (let edge = 0; edge < this.cycles.count - 1; edge++) {
      let root = this.random.uniform(words[2 * edge + 1]);
      for (let k = 0; k < this.job.stepRoots; k++) root = Math.sqrt(root);
      steps[edge] = (widthSquared * (1 - root)) / root;
    }
  }

  /** The density of a step in λ⁻² at a width of 1, from 1/(1 + r²). */
  tailOf(falloff: number): number {
    const { stepRoots } = this.job;
    let power = falloff;
    for (let k = 0; k < stepRoots; k++) power *= power;
    return (1 << stepRoots) * power * falloff;
  }

  /** Returns where the tree starts in the job's list. */
  chooseTree(word: number): number {
    const { trees } = this.job;
    let tree = 0;
    while (tree + 3 < trees.length && word >>> 0 >= trees[tree + 3]) tree += 3;
    return tree;
  }

  parentIn(tree: number, edge: number): number {
    return (this.job.trees[tree + 1] >> (4 * edge)) & 15;
  }

  childIn(tree: number, edge: number): number {
    return (this.job.trees[tree + 2] >> (4 * edge)) & 15;
  }

  placeOnTree(anchors: readonly Positions[], steps: Float64Array, words: Int32Array): void {
    const { inverse } = this.cycles.masses;
    const tree = this.chooseTree(words[TREE_WORD]);
    for (let edge = 0; edge < this.cycles.count - 1; edge++) {
      const parent = this.parentIn(tree, edge);
      const child = this.childIn(tree, edge);
      const anchor = anchors[(words[this.wordCount] >> (2 * edge)) & (anchors.length - 1)];
      const spread = (inverse[parent] + inverse[child]) / 2;
      const length = Math.sqrt(spread * steps[edge]);
      const angle = headingOf(edge, words);
      this.move(
        this.cycles.of[child],
        length * Math.cos(angle) + anchor[2 * parent] - anchor[2 * child],
        length * Math.sin(angle) + anchor[2 * parent + 1] - anchor[2 * child + 1],
        anchors,
      );
    }
  }

  /** The density of this placement in λ⁻², summed over every way to reach it. A step is as wide as its
   * pair's variance says, and a tree is as likely as the product of those, so they cancel here. */
  treeDensity(anchors: readonly Positions[], widthSquared: number): number {
    const { cycles, links } = this;
    const scale = 1 / widthSquared / anchors.length;
    for (let link = 0; link < links.length; link++) links[link] = 0;
    for (let j = 1, pair = 0; j < cycles.particles; j++) {
      for (let i = 0; i < j; i++, pair++) {
        if (cycles.of[i] === cycles.of[j]) continue;
        const width = widthSquared * cycles.masses.spread[pair];
        for (let a = 0; a < anchors.length; a++) {
          const x = anchors[a][2 * j] - anchors[a][2 * i];
          const y = anchors[a][2 * j + 1] - anchors[a][2 * i + 1];
          const falloff = width / (width + x * x + y * y);
          links[cycles.bundleOf[pair]] += this.tailOf(falloff) * scale;
        }
      }
    }
    return treeSum(cycles.count, links);
  }
}
