// Finds what the strands do in each slice without a conflict. The order of a braid's letters matters,
// so every pair stays open until no pair of its slice is in conflict.
//
// In such a slice, a pair that turns has no third strand near it. So its turns may be made at the start of
// the slice. And three strands that all cross lie one above the other, so the order of their crossings
// makes no difference. Both fail about as rarely as two pairs without a conflict wind together.
import type { WindingJob } from '../../job';
import { Bisection } from '../bisection';
import type { Cycles } from '../cycles';
import type { SampleRandom } from '../random';
import type { Positions } from '../slice';
import type { BraidWord } from './word';

export class Crossings extends Bisection {
  constructor(
    job: WindingJob,
    cycles: Cycles,
    random: SampleRandom,
    private readonly word: BraidWord,
  ) {
    super(job, cycles, random);
  }

  protected finish(
    start: Positions,
    end: Positions,
    slice: number,
    open: number,
    inConflict: number,
    words: Int32Array,
  ): number {
    if (inConflict !== 0) return open;
    for (let pair = 0; pair < this.cycles.pairs; pair++) {
      const turns = this.turnsOf(pair, slice, words);
      if (turns !== 0) this.word.turn(pair, turns, start);
    }
    this.word.moveTo(end, this.chords.cross);
    return 0;
  }
}
