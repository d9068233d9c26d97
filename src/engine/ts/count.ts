// The `count` estimator: draws every winding number, and adds each term to the histogram n(Q) and to
// the sums at the requested α.
import { addMoments, CHUNK_SAMPLES, FOLD } from '../bins';
import type { CountJob } from '../job';
import { EVERY_PAIR } from './chord';
import { Cycles, shortestTree } from './cycles';
import { Paths } from './paths';
import { SampleRandom, type Stream } from './random';
import { bridge, type Positions } from './slice';
import { cosineLessOne, Windings } from './windings';

export class CountSampler {
  private readonly cycles: Cycles;
  private readonly random: SampleRandom;
  private readonly paths: Paths;
  private readonly windings: Windings;
  /** For the sample as a whole, and for slices 1, 2 and 3. */
  private readonly words: Int32Array[];
  private readonly centres: Positions[];
  private readonly gaps: Float64Array;
  /** For each register, its Q, with each half turn times its coupling, and its cos παQ − 1. */
  private readonly totals: Int32Array;
  private readonly phases: Float64Array;

  constructor(
    private readonly job: CountJob,
    stream: Stream,
  ) {
    this.cycles = new Cycles(job);
    this.random = new SampleRandom(job, stream);
    this.paths = new Paths(job, this.cycles, this.random);
    this.centres = Array.from({ length: 4 }, () => new Float64Array(2 * this.cycles.particles));
    this.windings = new Windings(job, this.cycles, this.random);
    this.words = Array.from({ length: 4 }, () => new Int32Array(this.windings.wordCount + 4));
    this.gaps = new Float64Array(this.cycles.bundles);
    this.totals = new Int32Array(this.cycles.pairs + job.products.length / 2);
    this.phases = new Float64Array(this.totals.length);
  }

  addChunk(chunk: number, sums: Float64Array): void {
    for (let sample = 0; sample < CHUNK_SAMPLES; sample++) {
      this.random.start(chunk, sample);
      const weight = this.drawSample();
      this.weighPairs();
      if (!this.isConnected()) continue;
      this.sumRegisters();
      this.addHistograms(weight, sums);
      for (let k = 0; k < this.job.alphas.length; k++) this.addAtAlpha(k, weight, sums);
    }
  }

  private drawSample(): number {
    const { paths, random, windings, words, centres } = this;
    const { at } = paths;
    const { gaussians } = windings;
    const { masses } = this.cycles;
    random.fill(0, paths.wordCount + 1, words[0]);
    for (let slice = 1; slice <= 3; slice++) random.fill(slice, windings.wordCount, words[slice]);
    paths.drawShapes(4, gaussians, words[0]);
    bridge(masses, at[0], at[4], 0.5, 0.5, gaussians, words[1], 0, at[2]);
    bridge(masses, at[0], at[2], 0.25, 0.25, gaussians, words[2], 0, at[1]);
    bridge(masses, at[2], at[4], 0.25, 0.25, gaussians, words[3], 0, at[3]);
    for (let s = 0; s < 4; s++) {
      for (let i = 0; i < at[s].length; i++) centres[s][i] = (at[s][i] + at[s + 1][i]) / 2;
    }
    const weight = paths.place(centres, this.job.stepWidthSquared, words[0]);
    windings.halfTurns.fill(0);
    windings.resolveHalves(at[0], at[1], at[2], 2, EVERY_PAIR, words[2]);
    windings.resolveHalves(at[2], at[3], at[4], 3, EVERY_PAIR, words[3]);
    return weight;
  }

  private weighPairs(): void {
    const { couplings, pairCouplings } = this.job;
    for (let pair = 0; pair < pairCouplings.length; pair++) {
      this.totals[pair] = Math.imul(this.windings.halfTurns[pair], couplings[pairCouplings[pair]]);
    }
  }

  private isConnected(): boolean {
    const { cycles, gaps } = this;
    for (let link = 0; link < gaps.length; link++) gaps[link] = 0;
    for (let pair = 0; pair < cycles.pairs; pair++)
      gaps[cycles.bundleOf[pair]] += this.totals[pair];
    for (let link = 0; link < gaps.length; link++) gaps[link] = gaps[link] === 0 ? 1 : 0;
    return shortestTree(cycles.count, gaps) === 0;
  }

  private sumRegisters(): void {
    const { totals } = this;
    const { products } = this.job;
    for (let r = this.cycles.pairs, i = 0; r < totals.length; r++, i += 2) {
      totals[r] = totals[products[i]] + totals[products[i + 1]];
    }
  }

  private addHistograms(weight: number, sums: Float64Array): void {
    const { termEnds, termRegisters, termCoefficients, constants } = this.job;
    for (let observable = 0, term = 0; observable < termEnds.length; observable++) {
      const histogram = (observable + 1) * (sums.length / termEnds.length) - FOLD;
      let rest = constants[observable];
      for (; term < termEnds[observable]; term++) {
        const entry = (((this.totals[termRegisters[term]] >> 1) % FOLD) + FOLD) % FOLD;
        sums[histogram + entry] += weight * termCoefficients[term];
        rest -= termCoefficients[term];
      }
      // The term with no pair at all.
      sums[histogram] += weight * rest;
    }
  }

  private addAtAlpha(k: number, weight: number, sums: Float64Array): void {
    const { totals, phases } = this;
    const { alphas, termEnds, termRegisters, termCoefficients, constants } = this.job;
    for (let r = 0; r < totals.length; r++) phases[r] = cosineLessOne(alphas[k], totals[r]);
    for (let observable = 0, term = 0; observable < termEnds.length; observable++) {
      let value = constants[observable];
      for (; term < termEnds[observable]; term++)
        value += phases[termRegisters[term]] * termCoefficients[term];
      addMoments(
        sums,
        observable * (sums.length / termEnds.length) + k,
        alphas.length,
        value * weight,
      );
    }
  }
}
