// Where three particles of unlike masses meet, S grows as one over their distance squared. So a share of the
// polygons is drawn around a time at which the particles are close, on every scale alike. Whichever
// way a polygon was drawn, its weight is one over the density of both ways together.
import { MAX_PARTICLES, MAX_SLICES } from '../problem';
import type { TermPlacement } from '../term';
import { treeSum, type Cycles } from './cycles';
import type { Paths } from './paths';
import type { SampleRandom } from './random';
import type { Positions } from './slice';

/** The longest step, in units of its pair's variance. A particle that stays away needs this much. */
const REACH_SQUARED = 4;

export class Meetings {
  /** The chance of a meeting at each time. */
  private readonly chances = new Float64Array(MAX_SLICES);
  private readonly steps = new Float64Array(MAX_PARTICLES);
  private readonly anchors: [Positions];
  private readonly links: Float64Array;
  private meets = false;
  /** 0 for a sample that does not meet. */
  private time = 0;

  constructor(
    private readonly cycles: Cycles,
    private readonly random: SampleRandom,
    private readonly paths: Paths,
    private readonly durations: Float64Array,
  ) {
    this.anchors = [new Float64Array(2 * cycles.particles)];
    this.links = new Float64Array(cycles.links);
  }

  /**
   * Decides whether this sample meets and when, favouring the ends of short slices. The shapes are
   * drawn at time 0, so the loop is turned to start at the meeting.
   */
  begin({ meetingShare }: TermPlacement, slices: number, word: number): void {
    const { chances, durations } = this;
    let total = 0;
    for (let time = 0; time < slices; time++) {
      chances[time] = 1 / durations[(time + slices - 1) % slices] + 1 / durations[time];
      total += chances[time];
    }
    const uniform = this.random.uniform(word);
    this.meets = uniform < meetingShare;
    this.time = 0;
    for (let time = 0, before = 0; time < slices; time++) {
      if (this.meets && uniform >= before) this.time = time;
      chances[time] *= meetingShare / total;
      before += chances[time];
    }
    for (let turn = 0; turn < this.time; turn++) {
      const first = durations[0];
      durations.copyWithin(0, 1, slices);
      durations[slices - 1] = first;
    }
  }

  /** A bit of the word for each cycle says whether it takes the shape of a heavier one. */
  shrinkShapes({ meetingMass }: TermPlacement, word: number): void {
    if (!this.meets) return;
    const { particles, of, masses } = this.cycles;
    const start = this.paths.at[0];
    for (let i = 0; i < particles; i++) {
      const shrinks = (word >>> (31 - of[i])) & 1;
      const factor = shrinks ? Math.sqrt(masses.of[i] / meetingMass) : 1;
      start[2 * i] *= factor;
      start[2 * i + 1] *= factor;
    }
    this.paths.close();
  }

  /** Undoes the turn of `begin`, and moves the cycles apart. Returns the density of the result. */
  place(term: TermPlacement, words: Int32Array): number {
    const { paths, anchors, steps } = this;
    const { meetingShare, meetingMass, meetingWidthSquared: width, stepWidthSquared } = term;
    for (let turn = 0; turn < this.time; turn++) this.turnBack();

    const range = Math.log(1 + REACH_SQUARED / width);
    if (this.meets) {
      for (let edge = 0; edge < this.cycles.count - 1; edge++) {
        steps[edge] = width * Math.expm1(range * this.random.uniform(~words[2 * edge + 1]));
      }
      anchors[0].set(paths.at[this.time]);
    } else {
      paths.drawSteps(stepWidthSquared, words, steps);
      paths.findMeans(anchors[0]);
    }
    paths.placeOnTree(anchors, steps, words);

    paths.findMeans(anchors[0]);
    let density = (1 - meetingShare) * paths.treeDensity(anchors, stepWidthSquared);
    for (let time = 0; time < paths.slices; time++) {
      const at = paths.at[time];
      density +=
        this.chances[time] *
        this.shapeDensity(at, meetingMass) *
        this.stepDensity(at, width, range);
    }
    return density;
  }

  /** The last slice becomes the first. */
  private turnBack(): void {
    const { durations } = this;
    const { at, slices } = this.paths;
    const { particles, next } = this.cycles;
    const last = durations[slices - 1];
    durations.copyWithin(1, 0, slices - 1);
    durations[0] = last;
    for (let time = slices; time > 0; time--) at[time].set(at[time - 1]);
    for (let i = 0; i < particles; i++) {
      at[0][2 * next[i]] = at[slices][2 * i];
      at[0][2 * next[i] + 1] = at[slices][2 * i + 1];
    }
  }

  /** Over that of the free shapes, which for a cycle of L goes as m^(L−1) e^(−m Σ side²). */
  private shapeDensity(at: Positions, heavy: number): number {
    const { count, first, next, masses } = this.cycles;
    let density = 1;
    for (let c = 0; c < count; c++) {
      const length = first[c + 1] - first[c];
      if (length === 1) continue;
      const mass = masses.of[first[c]];
      let squares = 0;
      for (let i = first[c]; i < first[c + 1]; i++) {
        squares += (at[2 * next[i]] - at[2 * i]) ** 2 + (at[2 * next[i] + 1] - at[2 * i + 1]) ** 2;
      }
      density *= (1 + (heavy / mass) ** (length - 1) * Math.exp((mass - heavy) * squares)) / 2;
    }
    return density;
  }

  /** As `Paths.treeDensity`, for squared steps that are uniform in ln(width + step) over `range`. */
  private stepDensity(at: Positions, width: number, range: number): number {
    const { cycles, links } = this;
    links.fill(0);
    for (let j = 1, pair = 0; j < cycles.particles; j++) {
      for (let i = 0; i < j; i++, pair++) {
        if (cycles.of[i] === cycles.of[j]) continue;
        const square = (at[2 * j] - at[2 * i]) ** 2 + (at[2 * j + 1] - at[2 * i + 1]) ** 2;
        const step = square * cycles.masses.stiffness[pair];
        if (step < REACH_SQUARED) links[cycles.bundleOf[pair]] += 1 / (range * (width + step));
      }
    }
    return treeSum(cycles.count, links);
  }
}
