// Places the cycles' centres on a tree.
//
// Seen from one cycle, another is a cloud of separations: one for each pair of their strands at each
// time. The two wind where that cloud covers the origin. So a step between them is stretched by √M, with
// M = the squared width + 2^stepRoots × the cloud's covariance. M does not depend on where a cycle starts,
// as modes.ts needs.
import { pairIndex } from '../../combinatorics/partitions';
import { TREE_WORD } from '../generator';
import type { Placing } from '../plane/placing';
import { MAX_SLICES } from '../problem';
import { treeSum, type Cycles } from './cycles';
import { headingOf, type Paths } from './paths';
import { UNSET } from './unset';

/** A symmetric 2 × 2 matrix. */
class Ellipse {
  xx = UNSET;
  xy = UNSET;
  yy = UNSET;

  set(xx: number, xy: number, yy: number): void {
    this.xx = xx;
    this.xy = xy;
    this.yy = yy;
  }

  add(x: number, y: number, weight: number): void {
    this.xx += weight * x * x;
    this.xy += weight * x * y;
    this.yy += weight * y * y;
  }

  /** The root of the determinant. */
  area(): number {
    return Math.sqrt(this.xx * this.yy - this.xy * this.xy);
  }
}

export class Clouds {
  /** For each cycle, x and y of its centre at each time, less their mean. */
  private readonly centres: Float64Array[];
  /** x and y of each cycle in turn: its mean position as drawn, and where that is to lie. */
  private readonly means: Float64Array;
  private readonly places: Float64Array;
  /** Each cycle's share of M, from its particles about its centre. */
  private readonly shapes: Ellipse[];
  /** M of each link. */
  private readonly clouds: Ellipse[];
  private readonly links: Float64Array;
  private readonly steps: Float64Array;

  constructor(
    private readonly job: Placing,
    private readonly cycles: Cycles,
    private readonly paths: Paths,
  ) {
    const { count, links } = cycles;
    this.centres = Array.from({ length: count }, () => new Float64Array(2 * MAX_SLICES));
    this.means = new Float64Array(2 * count);
    this.places = new Float64Array(2 * count);
    this.shapes = Array.from({ length: count }, () => new Ellipse());
    this.clouds = Array.from({ length: links }, () => new Ellipse());
    this.links = new Float64Array(links);
    this.steps = new Float64Array(count);
  }

  /** Moves the cycles apart, and returns the weight. */
  place(widthSquared: number, words: Int32Array): number {
    const { cycles, paths, places, means } = this;
    const weight = (1 << this.job.stepRoots) / paths.slices;
    for (let c = 0; c < cycles.count; c++) this.measureCycle(c, weight);
    this.measureLinks(widthSquared, weight);
    this.placeOnTree(words);
    paths.close();
    for (let c = 0; c < cycles.count; c++) {
      paths.move(c, places[2 * c] - means[2 * c], places[2 * c + 1] - means[2 * c + 1]);
    }
    return this.job.weightScale / this.treeDensity();
  }

  private spreadOf(c: number, d: number): number {
    const { first, masses } = this.cycles;
    return masses.spread[pairIndex(first[c], first[d])];
  }

  /** `weight` is that of one time in M. */
  private measureCycle(cycle: number, weight: number): void {
    const { at, slices } = this.paths;
    const from = 2 * this.cycles.first[cycle];
    const to = 2 * this.cycles.first[cycle + 1];
    const part = 2 / (to - from);
    const centres = this.centres[cycle];
    for (let axis = 0; axis < 2; axis++) {
      let mean = 0;
      for (let time = 0; time < slices; time++) {
        let centre = 0;
        for (let i = from + axis; i < to; i += 2) centre += part * at[time][i];
        centres[2 * time + axis] = centre;
        mean += centre / slices;
      }
      this.means[2 * cycle + axis] = mean;
    }
    const shape = this.shapes[cycle];
    shape.set(0, 0, 0);
    for (let time = 0; time < slices; time++) {
      const x = centres[2 * time];
      const y = centres[2 * time + 1];
      for (let i = from; i < to; i += 2)
        shape.add(at[time][i] - x, at[time][i + 1] - y, part * weight);
      centres[2 * time] -= this.means[2 * cycle];
      centres[2 * time + 1] -= this.means[2 * cycle + 1];
    }
  }

  private measureLinks(widthSquared: number, weight: number): void {
    const { shapes, centres } = this;
    for (let d = 1, link = 0; d < this.cycles.count; d++) {
      for (let c = 0; c < d; c++, link++) {
        const m = this.clouds[link];
        const width = widthSquared * this.spreadOf(c, d);
        m.set(
          width + shapes[c].xx + shapes[d].xx,
          shapes[c].xy + shapes[d].xy,
          width + shapes[c].yy + shapes[d].yy,
        );
        for (let i = 0; i < 2 * this.paths.slices; i += 2) {
          m.add(centres[d][i] - centres[c][i], centres[d][i + 1] - centres[c][i + 1], weight);
        }
      }
    }
  }

  private placeOnTree(words: Int32Array): void {
    const { paths, places, steps } = this;
    paths.drawSteps(1, words, steps);
    const tree = paths.chooseTree(words[TREE_WORD]);
    for (let i = 0; i < places.length; i++) places[i] = 0;
    for (let edge = 0; edge < this.cycles.count - 1; edge++) {
      const parent = paths.parentIn(tree, edge);
      const child = paths.childIn(tree, edge);
      const m = this.clouds[pairIndex(Math.min(parent, child), Math.max(parent, child))];
      // √M = (M + √det M) / √(tr M + 2 √det M).
      const area = m.area();
      const length = Math.sqrt(steps[edge] / (m.xx + m.yy + 2 * area));
      const x = length * Math.cos(headingOf(edge, words));
      const y = length * Math.sin(headingOf(edge, words));
      places[2 * child] = places[2 * parent] + (m.xx + area) * x + m.xy * y;
      places[2 * child + 1] = places[2 * parent + 1] + m.xy * x + (m.yy + area) * y;
    }
  }

  /** In λ⁻², summed over every tree with the weight that ../placing.ts gives it. */
  private treeDensity(): number {
    const { places, links, paths } = this;
    const { count, first } = this.cycles;
    for (let d = 1, link = 0; d < count; d++) {
      for (let c = 0; c < d; c++, link++) {
        const m = this.clouds[link];
        const area = m.area();
        const x = places[2 * d] - places[2 * c];
        const y = places[2 * d + 1] - places[2 * c + 1];
        const form = (m.yy * x * x - 2 * m.xy * x * y + m.xx * y * y) / (area * area);
        const strands = (first[c + 1] - first[c]) * (first[d + 1] - first[d]);
        links[link] = (strands * this.spreadOf(c, d) * paths.tailOf(1 / (1 + form))) / area;
      }
    }
    return treeSum(count, links);
  }
}
