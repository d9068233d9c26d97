// Halves the slices that are in conflict. Two pairs are in conflict if they share a particle, and both
// might wind. A pair that is in no conflict draws its turns from its exact law.
import type { WindingJob } from '../job';
import { Chords, EVERY_PAIR, Nearest } from './chord';
import type { Cycles } from './cycles';
import { drawTurns } from './draw';
import { DRAW_BLOCKS, WideGaussians, type SampleRandom } from './random';
import { bridge, levelOf, rateOf, type Positions } from './slice';

/** e^−d for whole d. Past the end only a leading 0 can give a turn. */
const DECAY = Float64Array.from({ length: 13 }, (_, d) => 2 ** 16 * Math.exp(-d));

/** A sample of `count` starts with so many slices. */
export const QUARTERS = 4;

/** The random words of a sample as a whole, and of its slices 1, 2 and 3. */
export class QuarterWords {
  readonly start: Int32Array;
  readonly slices: Int32Array[];

  constructor(
    private readonly startCount: number,
    private readonly sliceCount: number,
  ) {
    this.start = new Int32Array(startCount + 3);
    this.slices = [1, 2, 3].map(() => new Int32Array(sliceCount + 3));
  }

  fill(random: SampleRandom): void {
    random.fill(0, this.startCount, this.start);
    for (let s = 0; s < 3; s++) random.fill(s + 1, this.sliceCount, this.slices[s]);
  }

  /** Only the words that the windings of this quarter read. */
  fillFor(quarter: number, random: SampleRandom): void {
    const half = quarter >> 1;
    random.fill(2 + half, this.sliceCount, this.slices[1 + half]);
  }
}

export abstract class Bisection {
  /** A bisection reads the midpoints' words, then one for each pair. */
  readonly wordCount: number;
  protected readonly chords: Chords;
  private readonly gaussians: WideGaussians;
  private readonly nearest: Nearest[];
  private readonly drawWords = new Int32Array(4);
  private readonly levels: { middle: Positions; words: Int32Array }[];

  constructor(
    private readonly job: WindingJob,
    protected readonly cycles: Cycles,
    private readonly random: SampleRandom,
  ) {
    this.wordCount = 2 * cycles.particles - 2 + cycles.pairs;
    this.gaussians = new WideGaussians(random);
    this.chords = new Chords(cycles.masses);
    this.nearest = Array.from({ length: cycles.particles }, () => new Nearest());
    this.levels = Array.from({ length: job.deepestLevel }, () => ({
      middle: new Float64Array(2 * cycles.particles),
      words: new Int32Array(this.wordCount + 3),
    }));
  }

  /** Goes through the slices in the order of their times. `at` has the ends of the quarters. */
  resolveQuarters(at: readonly Positions[], words: QuarterWords): void {
    for (let quarter = 0; quarter < QUARTERS; quarter++) this.resolveQuarter(at, quarter, words);
  }

  resolveQuarter(at: readonly Positions[], quarter: number, { slices }: QuarterWords): void {
    const words = slices[1 + (quarter >> 1)];
    this.resolve(at[quarter], at[quarter + 1], QUARTERS + quarter, EVERY_PAIR, words);
  }

  /** Finishes some of the `open` pairs, and returns those that go on in both halves of the slice. */
  protected abstract finish(
    start: Positions,
    end: Positions,
    slice: number,
    open: number,
    inConflict: number,
    words: Int32Array,
  ): number;

  /** The whole turns that a pair makes about its chord in the slice that is being finished. */
  protected turnsOf(pair: number, slice: number, words: Int32Array): number {
    const { chords, drawWords, random } = this;
    const clearance = chords.clearance(pair);
    // The leading 16 bits of the draw's uniform number rule out a turn for nearly every pair.
    const leading = (words[2 * this.cycles.particles - 2 + pair] >>> (16 * (slice & 1))) & 0xffff;
    if (leading >= DECAY[clearance < 12 ? clearance | 0 : 12]) return 0;
    random.block(slice, DRAW_BLOCKS + pair, drawWords, 0);
    const uniform = (leading + random.uniform(drawWords[0])) / 2 ** 16;
    return drawTurns(chords.dot[pair], chords.cross[pair], chords.z[pair], uniform, drawWords[1]);
  }

  private resolve(
    start: Positions,
    end: Positions,
    slice: number,
    open: number,
    words: Int32Array,
  ): void {
    const level = levelOf(slice);
    this.chords.measure(start, end, rateOf(slice), open);
    const inConflict = level < this.job.deepestLevel ? this.conflictsAmong(open) : 0;
    const stillOpen = this.finish(start, end, slice, open, inConflict, words);
    if (stillOpen === 0) return;

    const { middle, words: newWords } = this.levels[level];
    this.random.fill(slice, this.wordCount, newWords);
    const half = 0.5 / rateOf(slice);
    bridge(this.cycles.masses, start, end, half, half, this.gaussians, newWords, 0, middle);
    this.resolve(start, middle, 2 * slice, stillOpen, newWords);
    this.resolve(middle, end, 2 * slice + 1, stillOpen, newWords);
  }

  private conflictsAmong(open: number): number {
    const { chords, nearest } = this;
    const { particles } = this.cycles;
    const limit = this.job.conflictLimit;
    for (let i = 0; i < particles; i++) nearest[i].clear();
    for (let j = 1, pair = 0; j < particles; j++) {
      for (let i = 0; i < j; i++, pair++) {
        if (((open >> pair) & 1) === 0) continue;
        nearest[i].add(chords.clearance(pair));
        nearest[j].add(chords.clearance(pair));
      }
    }
    let inConflict = 0;
    for (let j = 1, pair = 0; j < particles; j++) {
      for (let i = 0; i < j; i++, pair++) {
        if (((open >> pair) & 1) === 0) continue;
        const clearance = chords.clearance(pair);
        if (
          clearance + nearest[i].otherThan(clearance) < limit ||
          clearance + nearest[j].otherThan(clearance) < limit
        )
          inConflict |= 1 << pair;
      }
    }
    return inConflict;
  }
}
