// The heart of `smooth`. Given a slice's ends, the product of its pairs' mean factors is a first
// guess at the mean of their product. A bisection corrects that guess without bias, and so on down.
// Each slice is bisected or not by its own toss, and its correction is divided by the chance.
import type { Job } from '../job';
import { Chords } from './chord';
import type { Cycles } from './cycles';
import { imaginaryProduct, realProduct, type Registers } from './factor';
import { WideGaussians, type SampleRandom } from './random';
import { bisect, levelOf, type Positions } from './slice';
import type { TableReader } from './table';

/** (1 + x)⁻⁴. */
export function falloff(x: number): number {
  const squared = (1 + x) * (1 + x);
  return 1 / (squared * squared);
}

interface Frame {
  gaussians: WideGaussians;
  middle: Positions;
  /** The two tosses, then the midpoints' words. */
  words: Int32Array;
  halves: [Float64Array, Float64Array];
  /** The slice's budget (see Tuning), and one over the chance that it is bisected. */
  budget: number;
  boost: number;
}

export class Refinement {
  private readonly chords: Chords;
  private readonly linear: Float64Array;
  private readonly frames: Frame[] = [];

  constructor(
    private readonly job: Job,
    private readonly cycles: Cycles,
    private readonly random: SampleRandom,
    private readonly table: TableReader,
    private readonly registers: Registers,
  ) {
    this.chords = new Chords(cycles.particles);
    this.linear = new Float64Array(registers.length);
  }

  /** Corrects the registers of the whole time, which is always bisected, at these midpoint words. */
  refineRoot(
    start: Positions,
    end: Positions,
    budget: number,
    words: Int32Array,
    firstWord: number,
    whole: Float64Array,
  ): void {
    const frame = this.frame(0);
    frame.budget = budget;
    frame.boost = 1;
    this.random.fill(1, 2, frame.words);
    bisect(start, end, 1, frame.gaussians, words, firstWord, frame.middle);
    this.refine(start, end, 1, frame, whole);
  }

  /** The first guess at every register, from chords that are already measured. */
  guess(chords: Chords, out: Float64Array): void {
    const { width } = this.registers;
    for (let pair = 0; pair < this.cycles.pairs; pair++)
      this.table.lookUp(chords, pair, out, pair * width);
    this.registers.multiply(out);
  }

  private frame(level: number): Frame {
    return (this.frames[level] ??= {
      gaussians: new WideGaussians(
        this.random,
        level === 0 ? this.job.firstSpread : this.job.laterSpread,
      ),
      middle: new Float64Array(2 * this.cycles.particles),
      words: new Int32Array(2 * this.cycles.particles + 2),
      halves: [new Float64Array(this.linear.length), new Float64Array(this.linear.length)],
      budget: 0.5,
      boost: 0.5,
    });
  }

  private refine(
    start: Positions,
    end: Positions,
    slice: number,
    frame: Frame,
    whole: Float64Array,
  ): void {
    const weight = frame.gaussians.weight();
    frame.budget *= weight;
    this.estimateHalf(start, frame.middle, 2 * slice, frame);
    this.estimateHalf(frame.middle, end, 2 * slice + 1, frame);

    // The part that is linear in the pairs' changes has mean 0 and is only noise.
    const { linear } = this;
    const boost = frame.boost * weight;
    const first = frame.halves[0];
    const second = frame.halves[1];
    const { tracked } = this.job;
    const { width } = this.registers;
    this.registers.linearChange(whole, first, second, linear);
    for (let i = 0; i < tracked.length; i++) {
      for (let r = tracked[i] * width, last = r + width; r < last; r += 2) {
        whole[r] += (realProduct(first, second, r) - whole[r] - linear[r]) * boost;
        whole[r + 1] += (imaginaryProduct(first, second, r) - whole[r + 1] - linear[r + 1]) * boost;
      }
    }
  }

  private estimateHalf(start: Positions, end: Positions, slice: number, parent: Frame): void {
    const { chords, job, random } = this;
    const estimate = parent.halves[slice & 1];
    chords.measure(start, end, slice, -1);
    this.guess(chords, estimate);

    let conflict = Infinity;
    for (let i = 0; i < this.cycles.particles; i++) {
      conflict = Math.min(conflict, chords.nearest[i] + chords.secondNearest[i]);
    }
    const level = levelOf(slice);
    if (conflict >= job.conflictLimit || level >= job.deepestLevel) return;
    const chance = Math.min(1, parent.budget * falloff(conflict * job.urgencyScale));
    if (random.uniform(parent.words[slice & 1]) >= chance) return;

    const frame = this.frame(level);
    frame.boost = 1 / chance;
    frame.budget = (parent.budget * job.budgetDecay) / chance;
    random.fill(slice, 2 * this.cycles.particles, frame.words);
    bisect(start, end, slice, frame.gaussians, frame.words, 2, frame.middle);
    this.refine(start, end, slice, frame, estimate);
  }
}
