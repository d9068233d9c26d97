// The `smooth` estimator: draws no winding number, but multiplies each pair's mean phase factor.
import { CHUNK_SAMPLES } from '../bins';
import type { Job } from '../job';
import { SOBOL_DIMENSIONS } from '../sobol-directions';
import { Chords } from './chord';
import { Cycles, shortestTree } from './cycles';
import { Registers } from './factor';
import { addMoments } from './moments';
import { Paths } from './paths';
import { SampleRandom, type Stream } from './random';
import { falloff, Refinement } from './refinement';
import { SobolPoints } from './sobol';
import { TableReader } from './table';

export class SmoothSampler {
  private readonly cycles: Cycles;
  private readonly random: SampleRandom;
  private readonly paths: Paths;
  private readonly points: SobolPoints;
  private readonly chords: Chords;
  private readonly refinement: Refinement;
  private readonly words = new Int32Array(SOBOL_DIMENSIONS);
  private readonly whole: Float64Array;
  private readonly gaps: Float64Array;
  private readonly between: Int32Array;

  constructor(
    private readonly job: Job,
    stream: Stream,
  ) {
    const cycles = new Cycles(job.cycles);
    const registers = new Registers(cycles.pairs, job.products, job.alphaTurns.length);
    this.cycles = cycles;
    this.random = new SampleRandom(job, stream);
    this.paths = new Paths(job, cycles, this.random, 1);
    this.points = new SobolPoints(job, this.paths.wordCount + 2 * cycles.particles - 2);
    this.chords = new Chords(cycles.particles);
    this.refinement = new Refinement(job, cycles, this.random, new TableReader(job), registers);
    this.whole = new Float64Array(registers.length);
    this.gaps = new Float64Array(cycles.links + 1);
    this.between = new Int32Array(cycles.links + 1);
  }

  addChunk(chunk: number, sums: Float64Array): void {
    const { job, paths, words, whole } = this;
    const [start, end] = paths.at;
    this.points.start(chunk, this.random.cipher);
    for (let sample = 0; sample < CHUNK_SAMPLES; sample++) {
      this.random.start(chunk, sample);
      this.points.fill(sample, words);
      paths.drawShapes(words);
      const weight = paths.place(words);
      this.chords.measure(start, end, 1, -1);
      const reach = this.reach();

      if (reach >= job.reachLimit) continue;
      this.refinement.guess(this.chords, whole);
      if (job.tracked.length > 0) {
        const budget = job.budget * weight * falloff(reach * job.reachScale);
        this.refinement.refineRoot(this.chords, start, end, budget, words, paths.wordCount, whole);
      }
      this.addSample(weight, sums);
    }
  }

  /** The least sum of clearances that links all the cycles. Polygons that wind are linked for free. */
  private reach(): number {
    const { chords, cycles, gaps, between } = this;
    for (let link = 0; link < gaps.length; link++) {
      gaps[link] = Infinity;
      between[link] = 0;
    }
    for (let pair = 0; pair < cycles.pairs; pair++) {
      const link = cycles.linkOf[pair];
      gaps[link] = Math.min(gaps[link], chords.clearance(pair));
      between[link] += chords.crossing[pair];
    }
    for (let link = 0; link < gaps.length; link++) if (between[link] !== 0) gaps[link] = 0;
    return shortestTree(cycles.count, gaps);
  }

  private addSample(weight: number, sums: Float64Array): void {
    const { termEnds, termRegisters, termCoefficients, constants } = this.job;
    const alphas = this.job.alphaTurns.length;
    for (let k = 0; k < alphas; k++) {
      for (let observable = 0, term = 0; observable < termEnds.length; observable++) {
        let value = constants[observable];
        for (; term < termEnds[observable]; term++) {
          value += this.whole[2 * (termRegisters[term] * alphas + k)] * termCoefficients[term];
        }
        addMoments(sums, 3 * alphas * observable + k, alphas, value * weight);
      }
    }
  }
}
