// The `count` estimator: draws the paths at four times, and then every winding number between them.
import { CHUNK_SAMPLES } from '../bins';
import type { CountJob, SectorCountJob, TrapCountJob } from '../job';
import { QuarterWords } from './bisection';
import { Cycles } from './cycles';
import { Phases } from './phases';
import { Quarters } from './quarters';
import { SampleRandom, type Stream } from './random';
import { TwistedPaths } from './sectors/paths';
import { SectorPhases } from './sectors/phases';
import { TrapPaths } from './trap/paths';
import { TrapPhases } from './trap/phases';
import { TrapQuarters } from './trap/quarters';
import { Windings } from './windings';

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
    if (job.method === 'thermal-paths') {
      this.quarters = new TrapQuarters(new TrapPaths(job, cycles, this.random), this.random);
      this.phases = new TrapPhases(job, this.quarters);
    } else if (job.method === 'twisted-paths') {
      const paths = new TwistedPaths(job, cycles);
      this.quarters = new TrapQuarters(paths, this.random);
      this.phases = new SectorPhases(job, paths);
    } else {
      this.quarters = new Quarters(job, cycles, this.random);
      this.phases = new Phases(job, cycles, this.quarters);
    }
    this.words = new QuarterWords(this.quarters.wordCount, this.windings.wordCount);
  }

  addChunk(chunk: number, sums: Float64Array): void {
    const { random, quarters, windings, words } = this;
    for (let sample = 0; sample < CHUNK_SAMPLES; sample++) {
      random.start(chunk, sample);
      words.fill(random);
      windings.halfTurns.fill(0);
      windings.resolveQuarters(quarters.draw(words), words);
      this.phases.addSample(windings, sums);
    }
  }
}
