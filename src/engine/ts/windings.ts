// Counts the half turns of every pair in one sample. Given a slice's ends, a pair's turn is drawn
// from its exact law unless the pair is in conflict: it shares a particle with another, and both
// might wind. Pairs in conflict stay open, and go on in both halves of the slice.
import type { WindingJob } from '../job';
import { Chords, Nearest } from './chord';
import type { Cycles } from './cycles';
import { drawTurns } from './draw';
import { DRAW_BLOCKS, WideGaussians, WORD_ANGLE, type SampleRandom } from './random';
import { bridge, levelOf, rateOf, type Positions } from './slice';

/** e^−d for whole d. Past the end only a leading 0 can give a turn. */
const DECAY = Float64Array.from({ length: 13 }, (_, d) => 2 ** 16 * Math.exp(-d));

/** cos παQ − 1 = −2 sin²(παQ/2), which keeps its precision at small α. */
export function cosineLessOne(alpha: number, halfTurns: number): number {
  if (halfTurns === 0) return 0;
  // α/4 in units of 2⁻³²: times Q, half the phase as a fraction of a turn.
  const sine = Math.sin(Math.imul(halfTurns, Math.round(alpha * 2 ** 30)) * WORD_ANGLE);
  return -2 * sine * sine;
}

/** A sample of `count` starts with so many slices. */
export const QUARTERS = 4;

/** The random words of a sample as a whole, and of its slices 1, 2 and 3. */
export interface QuarterWords {
  start: Int32Array;
  slices: Int32Array[];
}

export class Windings {
  /** Whole numbers modulo 2³². */
  readonly halfTurns: Int32Array;
  /** A bisection reads the midpoints' words, then one for each pair. */
  readonly wordCount: number;
  private readonly gaussians: WideGaussians;
  private readonly chords: Chords;
  private readonly nearest: Nearest[];
  private readonly drawWords = new Int32Array(4);
  private readonly levels: { middle: Positions; words: Int32Array }[];

  constructor(
    private readonly job: WindingJob,
    private readonly cycles: Cycles,
    private readonly random: SampleRandom,
  ) {
    this.halfTurns = new Int32Array(cycles.pairs);
    this.wordCount = 2 * cycles.particles - 2 + cycles.pairs;
    this.gaussians = new WideGaussians(random);
    this.chords = new Chords(cycles.masses);
    this.nearest = Array.from({ length: cycles.particles }, () => new Nearest());
    this.levels = Array.from({ length: job.deepestLevel }, () => ({
      middle: new Float64Array(2 * cycles.particles),
      words: new Int32Array(this.wordCount + 3),
    }));
  }

  resolveHalves(
    start: Positions,
    middle: Positions,
    end: Positions,
    slice: number,
    open: number,
    words: Int32Array,
  ): void {
    this.resolve(start, middle, 2 * slice, open, words);
    this.resolve(middle, end, 2 * slice + 1, open, words);
  }

  private resolve(
    start: Positions,
    end: Positions,
    slice: number,
    open: number,
    words: Int32Array,
  ): void {
    const { chords, job, nearest } = this;
    const { particles } = this.cycles;
    const level = levelOf(slice);
    const limit = level < job.deepestLevel ? job.conflictLimit : -1;
    chords.measure(start, end, rateOf(slice), open);
    for (let i = 0; i < particles; i++) nearest[i].clear();
    for (let j = 1, pair = 0; j < particles; j++) {
      for (let i = 0; i < j; i++, pair++) {
        if (((open >> pair) & 1) === 0) continue;
        nearest[i].add(chords.clearance(pair));
        nearest[j].add(chords.clearance(pair));
      }
    }
    let stillOpen = 0;
    for (let j = 1, pair = 0; j < particles; j++) {
      for (let i = 0; i < j; i++, pair++) {
        if (((open >> pair) & 1) === 0) continue;
        const clearance = chords.clearance(pair);
        if (
          clearance + nearest[i].otherThan(clearance) < limit ||
          clearance + nearest[j].otherThan(clearance) < limit
        ) {
          stillOpen |= 1 << pair;
          continue;
        }
        this.halfTurns[pair] += chords.crossing[pair];
        // The leading 16 bits of the draw's uniform number rule out a turn for nearly every pair.
        const leading = (words[2 * particles - 2 + pair] >>> (16 * (slice & 1))) & 0xffff;
        if (leading < DECAY[clearance < 12 ? clearance | 0 : 12])
          this.addTurns(pair, slice, leading);
      }
    }
    if (stillOpen === 0) return;

    const own = this.levels[level];
    this.random.fill(slice, this.wordCount, own.words);
    const half = 0.5 / rateOf(slice);
    bridge(this.cycles.masses, start, end, half, half, this.gaussians, own.words, 0, own.middle);
    this.resolveHalves(start, own.middle, end, slice, stillOpen, own.words);
  }

  private addTurns(pair: number, slice: number, leading: number): void {
    const { chords, drawWords, random } = this;
    random.block(slice, DRAW_BLOCKS + pair, drawWords, 0);
    const uniform = (leading + random.uniform(drawWords[0])) / 2 ** 16;
    this.halfTurns[pair] +=
      2 * drawTurns(chords.dot[pair], chords.cross[pair], chords.z[pair], uniform, drawWords[1]);
  }
}
