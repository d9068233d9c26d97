// Draws the quarters in the plane, and drops most of those whose cycles are unlikely to tangle, before
// any slice is bisected. This is Russian roulette: a sample that is kept is divided by its chance.
// A sample of low weight is dense, and slow to bisect, so it is often dropped too.
import { pairIndex } from '../../../combinatorics/partitions';
import type { BraidJob } from '../../job';
import { QUARTERS, type QuarterWords } from '../bisection';
import { Chords, EVERY_PAIR } from '../chord';
import { shortestTree, type Cycles } from '../cycles';
import { Quarters } from '../quarters';
import { WideGaussians, type SampleRandom } from '../random';
import type { Positions } from '../slice';
import { UNSET } from '../unset';

export class Roulette {
  readonly wordCount: number;
  /** The weight of the last sample that was kept. */
  weight = UNSET;
  private readonly quarters: Quarters;
  private readonly shapes: WideGaussians;
  private readonly bridges: WideGaussians;
  private readonly chords: Chords;
  /** For each pair of cycles. */
  private readonly gaps: Float64Array;
  private readonly halfTurns: Int32Array;

  constructor(
    private readonly job: BraidJob,
    private readonly cycles: Cycles,
    random: SampleRandom,
  ) {
    this.quarters = new Quarters(job, cycles, random);
    this.wordCount = this.quarters.wordCount;
    this.shapes = new WideGaussians(random);
    this.bridges = new WideGaussians(random);
    this.chords = new Chords(cycles.masses);
    this.gaps = new Float64Array(cycles.links);
    this.halfTurns = new Int32Array(cycles.links);
  }

  /** Returns the positions at the five times, unless it drops the sample. */
  draw(words: QuarterWords): Positions[] | undefined {
    const { job, quarters, shapes, bridges } = this;
    shapes.restart(job.shapeSpread);
    bridges.restart(job.bridgeSpread);
    const at = quarters.draw(words, shapes, bridges);
    const weight = quarters.weight * shapes.weight() * bridges.weight();
    const importance = weight * Math.exp(-job.gapDecay * this.gapOf(at));
    const chance = Math.min(Math.max(importance / job.keptWeight, job.leastChance), 1);
    // The placement reads only the lowest ten bits of this word.
    const toss = ((words.start[this.wordCount - 1] >>> 10) + 0.5) / 2 ** 22;
    this.weight = weight / chance;
    return toss < chance ? at : undefined;
  }

  /** The least sum of clearances that the paths must overcome to wind all the cycles together. */
  private gapOf(at: readonly Positions[]): number {
    const { cycles, chords, gaps, halfTurns } = this;
    gaps.fill(Infinity);
    halfTurns.fill(0);
    for (let s = 0; s < QUARTERS; s++) {
      chords.measure(at[s], at[s + 1], QUARTERS, EVERY_PAIR);
      for (let j = 1; j < cycles.particles; j++) {
        for (let i = 0; i < cycles.first[cycles.of[j]]; i++) {
          const pair = pairIndex(i, j);
          const link = cycles.bundleOf[pair];
          gaps[link] = Math.min(gaps[link], chords.clearance(pair));
          halfTurns[link] += chords.crossing[pair];
        }
      }
    }
    for (let link = 0; link < gaps.length; link++) if (halfTurns[link] !== 0) gaps[link] = 0;
    return shortestTree(cycles.count, gaps);
  }
}
