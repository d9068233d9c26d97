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
  /** A bit for each of some close pairs that share no particle. */
  matching: number;
}

export class Refinement {
  private readonly chords: Chords;
  private readonly matched: Float64Array;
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
    this.matched = new Float64Array(registers.length);
    this.linear = new Float64Array(registers.length);
  }

  /** Corrects the registers of the whole time, which is always bisected, at these midpoint words. */
  refineRoot(
    chords: Chords,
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
    frame.matching = chords.closestPairs();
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
      matching: 0,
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
    this.correct(frame, frame.boost * weight, whole);
  }

  /**
   * Adds what the bisection changes, less two parts that have mean 0 and are only noise: the change
   * from the pairs of the matching alone, which are independent, and that linear in any other pair.
   */
  private correct(frame: Frame, boost: number, whole: Float64Array): void {
    const { matched, linear, registers } = this;
    const { width } = registers;
    const { tracked } = this.job;
    const first = frame.halves[0];
    const second = frame.halves[1];
    for (let pair = 0, r = 0; pair < this.cycles.pairs; pair++) {
      const inMatching = (frame.matching >> pair) & 1;
      for (const last = r + width; r < last; r += 2) {
        const real = realProduct(first, second, r);
        const imaginary = imaginaryProduct(first, second, r);
        matched[r] = inMatching ? real : whole[r];
        matched[r + 1] = inMatching ? imaginary : whole[r + 1];
        linear[r] = real - matched[r];
        linear[r + 1] = imaginary - matched[r + 1];
      }
    }
    registers.multiply(matched);
    registers.differentiate(whole, linear);
    for (let i = 0; i < tracked.length; i++) {
      for (let r = tracked[i] * width, last = r + width; r < last; r += 2) {
        whole[r] += (realProduct(first, second, r) - matched[r] - linear[r]) * boost;
        whole[r + 1] +=
          (imaginaryProduct(first, second, r) - matched[r + 1] - linear[r + 1]) * boost;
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
    frame.matching = chords.closestPairs();
    frame.budget = (parent.budget * job.budgetDecay) / chance;
    random.fill(slice, 2 * this.cycles.particles, frame.words);
    bisect(start, end, slice, frame.gaussians, frame.words, 2, frame.middle);
    this.refine(start, end, slice, frame, estimate);
  }
}
