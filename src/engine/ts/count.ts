// The `count` estimator: draws the paths at four times, and then every winding number between them.
import { CHUNK_SAMPLES } from '../bins';
import type { CountJob, SectorCountJob, TrapCountJob } from '../job';
import { EVERY_PAIR } from './chord';
import { Cycles } from './cycles';
import { Phases } from './phases';
import { Quarters } from './quarters';
import { SampleRandom, type Stream } from './random';
import { TwistedPaths } from './sectors/paths';
import { SectorPhases } from './sectors/phases';
import { TrapPaths } from './trap/paths';
import { TrapPhases } from './trap/phases';
import { TrapQuarters } from './trap/quarters';
import { Windings, type QuarterWords } from './windings';

export class CountSampler {
  private readonly random: SampleRandom;
  private readonly quarters: Quarters | TrapQuarters;
  private readonly windings: Windings;
  private readonly phases: Phases | TrapPhases | SectorPhases;
  private readonly words: QuarterWords;

  constructor(job: CountJob | TrapCountJob | SectorCountJob, stream: Stream) {
    const cycles = new Cycles(job);
    this.random = new SampleRandom(job, stream);
    this.windings = new Windings(job, cycles, this.random);
    if (job.place === 'trap') {
      this.quarters = new TrapQuarters(new TrapPaths(job, cycles, this.random), this.random);
      this.phases = new TrapPhases(job, this.quarters);
    } else if (job.place === 'sectors') {
      const paths = new TwistedPaths(job, cycles);
      this.quarters = new TrapQuarters(paths, this.random);
      this.phases = new SectorPhases(job, paths);
    } else {
      this.quarters = new Quarters(job, cycles, this.random);
      this.phases = new Phases(job, cycles, this.quarters);
    }
    const newWords = (): Int32Array => new Int32Array(this.windings.wordCount + 4);
    this.words = { start: newWords(), slices: [newWords(), newWords(), newWords()] };
  }

  addChunk(chunk: number, sums: Float64Array): void {
    const { random, quarters, windings, words } = this;
    for (let sample = 0; sample < CHUNK_SAMPLES; sample++) {
      random.start(chunk, sample);
      random.fill(0, quarters.wordCount, words.start);
      for (let s = 0; s < 3; s++) random.fill(s + 1, windings.wordCount, words.slices[s]);
      const at = quarters.draw(words);
      windings.halfTurns.fill(0);
      windings.resolveHalves(at[0], at[1], at[2], 2, EVERY_PAIR, words.slices[1]);
      windings.resolveHalves(at[2], at[3], at[4], 3, EVERY_PAIR, words.slices[2]);
      this.phases.addSample(windings.halfTurns, sums);
    }
  }
}
