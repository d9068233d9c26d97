// The `count` estimator in the trap: cos παQ, times the observables' mean over four times.
import { CHUNK_SAMPLES } from '../../bins';
import type { TrapCountJob } from '../../job';
import { EVERY_PAIR } from '../chord';
import { Cycles } from '../cycles';
import { SampleRandom, type Stream } from '../random';
import type { Positions } from '../slice';
import { cosineLessOne, Windings } from '../windings';
import { addObservables, addSquares } from './observables';
import { TrapPaths } from './paths';

const SLICES = 4;

export class TrapCountSampler {
  private readonly random: SampleRandom;
  private readonly paths: TrapPaths;
  private readonly windings: Windings;
  /** For the sample as a whole, and for slices 1, 2 and 3. */
  private readonly words: Int32Array[];
  private readonly shrunk: Positions[];
  private readonly values: Float64Array;
  private readonly squares: Float64Array;

  constructor(
    private readonly job: TrapCountJob,
    stream: Stream,
  ) {
    const cycles = new Cycles(job);
    this.random = new SampleRandom(job, stream);
    this.paths = new TrapPaths(job, cycles, this.random);
    this.windings = new Windings(job, cycles, this.random);
    this.words = Array.from({ length: 4 }, () => new Int32Array(this.windings.wordCount + 4));
    this.shrunk = this.paths.at.map((positions) => positions.slice());
    this.values = new Float64Array(2 * (job.alphas.length + 1)).fill(1 / SLICES);
    this.squares = this.values.slice();
  }

  addChunk(chunk: number, record: Float64Array): void {
    const { job, values, squares } = this;
    for (let sample = 0; sample < CHUNK_SAMPLES; sample++) {
      this.random.start(chunk, sample);
      this.drawPaths();
      const halfTurns = this.countHalfTurns();
      for (let a = 0; a < job.alphas.length; a++)
        values[a] = (1 + cosineLessOne(job.alphas[a], halfTurns)) / SLICES;
      // With one permutation, both sides are the same.
      values.copyWithin(values.length / 2, 0);
      for (let time = 0; time < SLICES; time++)
        addObservables(job, this.paths.at[time], values, record);
      for (let column = 0; column < values.length; column++)
        squares[column] = (SLICES * values[column]) ** 2;
      addSquares(squares, record);
    }
  }

  private drawPaths(): void {
    const { paths, random, windings, words } = this;
    const { gaussians } = windings;
    random.fill(0, paths.wordCount, words[0]);
    for (let slice = 1; slice <= 3; slice++) random.fill(slice, windings.wordCount, words[slice]);
    paths.drawStart(SLICES, gaussians, words[0]);
    paths.bridge(0, 2, 4, 0.5, 0.5, gaussians, words[1], 0);
    paths.bridge(0, 1, 2, 0.25, 0.25, gaussians, words[2], 0);
    paths.bridge(2, 3, 4, 0.25, 0.25, gaussians, words[3], 0);
    if (this.job.ringWidths.length > 0) paths.placeCentre(words[0]);
  }

  /** A slice winds like a longer free one, and so like a free quarter between nearer ends. */
  private countHalfTurns(): number {
    const { paths, windings, words, shrunk } = this;
    const shrink = Math.sqrt(0.25 / paths.stretched(0.25));
    for (let time = 0; time <= SLICES; time++) {
      for (let i = 0; i < shrunk[time].length; i++) shrunk[time][i] = paths.at[time][i] * shrink;
    }
    windings.halfTurns.fill(0);
    windings.resolveHalves(shrunk[0], shrunk[1], shrunk[2], 2, EVERY_PAIR, words[2]);
    windings.resolveHalves(shrunk[2], shrunk[3], shrunk[4], 3, EVERY_PAIR, words[3]);
    let total = 0;
    for (let pair = 0; pair < windings.halfTurns.length; pair++) total += windings.halfTurns[pair];
    return total;
  }
}
