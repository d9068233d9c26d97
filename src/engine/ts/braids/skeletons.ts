// Picks the skeletons that are worth filling in. A skeleton is a twist and the positions at four times.
// Where strands pass close to each other, the fillings cancel, so such a skeleton is picked less often
// and weighs more.
import { sumOf } from '../../../values/list';
import { CHUNK_SAMPLES } from '../../bins';
import type { SectorBraidJob } from '../../job';
import { QUARTERS, type QuarterWords } from '../bisection';
import { Chords, EVERY_PAIR } from '../chord';
import type { Cycles } from '../cycles';
import { DRAW_BLOCKS, type SampleRandom } from '../random';
import type { Positions } from '../slice';
import type { TrapQuarters } from '../trap/quarters';

/** How fast the loss of a pair falls with its clearance. */
const LOSS_DECAY = 1.5;

export class Skeletons {
  private readonly chords: Chords;

  constructor(
    private readonly job: SectorBraidJob,
    private readonly cycles: Cycles,
    private readonly random: SampleRandom,
    private readonly quarters: TrapQuarters,
    private readonly words: QuarterWords,
  ) {
    this.chords = new Chords(cycles.masses);
  }

  /** Each sample's random numbers draw a candidate. Returns the ends of free quarters with the same windings. */
  draw(chunk: number, candidate: number): Positions[] {
    this.random.start(chunk, candidate);
    this.words.fill(this.random);
    return this.quarters.draw(this.words);
  }

  /** Systematic resampling: the picks lie at equal steps along the running sum of the promises. */
  pick(chunk: number): { candidate: number; chance: number }[] {
    const promises = Array.from({ length: CHUNK_SAMPLES }, (_, candidate) =>
      this.promiseOf(this.draw(chunk, candidate)),
    );
    const count = CHUNK_SAMPLES / this.job.fillings;
    const step = sumOf(promises) / count;
    const words = new Int32Array(4);
    this.random.start(chunk, 0);
    this.random.block(0, DRAW_BLOCKS, words, 0);
    const offset = this.random.uniform(words[0]);

    let candidate = 0;
    let reached = promises[0];
    return Array.from({ length: count }, (_, skeleton) => {
      while (reached < (skeleton + offset) * step && candidate + 1 < CHUNK_SAMPLES)
        reached += promises[++candidate];
      return { candidate, chance: promises[candidate] / step };
    });
  }

  /** Roughly the rms of what this skeleton would add. */
  private promiseOf(at: readonly Positions[]): number {
    const { chords, job } = this;
    let square = 1;
    for (let quarter = 0; quarter < QUARTERS; quarter++) {
      chords.measure(at[quarter], at[quarter + 1], QUARTERS, EVERY_PAIR);
      let kept = 1;
      for (let pair = 0; pair < this.cycles.pairs; pair++)
        kept *= 1 - job.closeLoss * Math.exp(-LOSS_DECAY * chords.clearance(pair));
      square *= kept + 1 / job.fillings;
    }
    return Math.sqrt(square);
  }
}
