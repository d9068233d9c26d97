// The `count` estimator for the levels of braids: picks skeletons, fills in each of their quarters
// several times, and multiplies the mean matrices. A sample is one filling of each quarter.
import type { SectorBraidJob } from '../../job';
import { QUARTERS, QuarterWords } from '../bisection';
import { Cycles } from '../cycles';
import { SampleRandom, type Stream } from '../random';
import { addSectorObservables } from '../sectors/observables';
import { TwistedPaths } from '../sectors/paths';
import type { Positions } from '../slice';
import { TrapQuarters } from '../trap/quarters';
import { cooled } from './cooling';
import { Crossings } from './crossings';
import { Skeletons } from './skeletons';
import { Transfer } from './transfer';
import { BraidWord } from './word';

export class MultilevelSampler {
  private readonly random: SampleRandom;
  private readonly paths: TwistedPaths;
  private readonly word: BraidWord;
  private readonly crossings: Crossings;
  private readonly words: QuarterWords;
  private readonly skeletons: Skeletons;
  private readonly transfer: Transfer;

  constructor(
    private readonly job: SectorBraidJob,
    stream: Stream,
  ) {
    const cycles = new Cycles(job);
    this.random = new SampleRandom(job, stream);
    this.paths = new TwistedPaths(job, cycles);
    this.word = new BraidWord(cycles);
    this.crossings = new Crossings(job, cycles, this.random, this.word);
    const quarters = new TrapQuarters(this.paths, this.random);
    this.words = new QuarterWords(quarters.wordCount, this.crossings.wordCount);
    this.skeletons = new Skeletons(job, cycles, this.random, quarters, this.words);
    this.transfer = new Transfer(job);
  }

  addChunk(chunk: number, sums: Float64Array): void {
    const { job, paths } = this;
    this.skeletons.pick(chunk).forEach(({ candidate, chance }, skeleton) => {
      this.fillIn(this.skeletons.draw(chunk, candidate), chunk, skeleton * job.fillings);
      const { weight, R, shift } = cooled(job, paths);
      const [real, imaginary] = this.transfer.tracesTimes(weight / chance);
      addSectorObservables(job, paths.twist, R, real, imaginary, sums, shift);
    });
  }

  private fillIn(at: readonly Positions[], chunk: number, firstSample: number): void {
    const { random, word, words, transfer } = this;
    transfer.start();
    for (let quarter = 0; quarter < QUARTERS; quarter++) {
      for (let filling = 0; filling < this.job.fillings; filling++) {
        random.start(chunk, firstSample + filling);
        words.fillFor(quarter, random);
        word.start(at[quarter]);
        this.crossings.resolveQuarter(at, quarter, words);
        if (quarter === QUARTERS - 1) word.close(at[0]);
        transfer.addFilling(word.letters);
      }
      transfer.endQuarter();
    }
  }
}
