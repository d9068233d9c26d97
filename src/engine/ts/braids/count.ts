// The `count` estimator for braids: draws the paths at four times, and then the braid that they make.
import { CHUNK_SAMPLES } from '../../bins';
import type { BraidJob, TrapBraidJob } from '../../job';
import { QuarterWords } from '../bisection';
import { Cycles } from '../cycles';
import { SampleRandom, type Stream } from '../random';
import { TrapPaths } from '../trap/paths';
import { TrapQuarters } from '../trap/quarters';
import { Crossings } from './crossings';
import { BraidPhases } from './phases';
import { Roulette } from './roulette';
import { TrapBraidPhases } from './trapped';
import { BraidWord } from './word';

export class BraidSampler {
  private readonly random: SampleRandom;
  private readonly quarters: Roulette | TrapQuarters;
  private readonly word: BraidWord;
  private readonly crossings: Crossings;
  private readonly phases: BraidPhases | TrapBraidPhases;
  private readonly words: QuarterWords;

  constructor(job: BraidJob | TrapBraidJob, stream: Stream) {
    const cycles = new Cycles(job);
    this.random = new SampleRandom(job, stream);
    this.word = new BraidWord(cycles);
    this.crossings = new Crossings(job, cycles, this.random, this.word);
    if (job.method === 'thermal-paths') {
      this.quarters = new TrapQuarters(new TrapPaths(job, cycles, this.random), this.random);
      this.phases = new TrapBraidPhases(job, this.quarters);
    } else {
      this.quarters = new Roulette(job, cycles, this.random);
      this.phases = new BraidPhases(job, cycles, this.quarters);
    }
    this.words = new QuarterWords(this.quarters.wordCount, this.crossings.wordCount);
  }

  addChunk(chunk: number, sums: Float64Array): void {
    const { random, word, words } = this;
    for (let sample = 0; sample < CHUNK_SAMPLES; sample++) {
      random.start(chunk, sample);
      words.fill(random);
      const at = this.quarters.draw(words);
      if (!at) continue;
      word.start(at[0]);
      this.crossings.resolveQuarters(at, words);
      word.close(at[0]);
      this.phases.addBraid(word, sums);
    }
  }
}
