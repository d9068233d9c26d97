// Draws the durations of n + 1 slices, and the free paths at their ends.
import type { SmoothJob } from '../job';
import { MAX_SLICES } from '../problem';
import type { Cycles } from './cycles';
import { tent } from './lattice';
import { Paths } from './paths';
import { WideGaussians, type SampleRandom } from './random';
import { bridge, type Positions } from './slice';

export class Polygons {
  readonly paths: Paths;
  readonly durations = new Float64Array(MAX_SLICES);
  private readonly means: [Positions];
  private readonly shapes: WideGaussians;
  private readonly bridges: WideGaussians;

  constructor(
    private readonly job: SmoothJob,
    private readonly cycles: Cycles,
    private readonly random: SampleRandom,
  ) {
    this.paths = new Paths(job, cycles, random);
    this.means = [new Float64Array(2 * cycles.particles)];
    this.shapes = new WideGaussians(random);
    this.bridges = new WideGaussians(random);
  }

  /** Those of `Paths`; for each insertion a duration and a bridge; and the longest slice's place. */
  wordCount(insertions: number): number {
    return (insertions + 1) * this.paths.wordCount + 1;
  }

  /** Returns the weight. */
  draw(insertions: number, words: Int32Array): number {
    const { paths, durations, shapes, bridges, means } = this;
    const { at } = paths;
    const term = this.job.terms[insertions];
    this.foldWords(insertions, words);
    const weight = this.drawDurations(insertions, term.durationPower, words);

    shapes.restart(term.shapeSpread);
    bridges.restart(term.bridgeSpread);
    paths.drawShapes(insertions + 1, shapes, words);
    for (let time = 1; time <= insertions; time++) {
      let after = 0;
      for (let s = time; s <= insertions; s++) after += durations[s];
      const [before, word] = [durations[time - 1], time * paths.wordCount + 1];
      bridge(
        this.cycles.masses,
        at[time - 1],
        at[insertions + 1],
        before,
        after,
        bridges,
        words,
        word,
        at[time],
      );
    }

    for (let i = 0; i < at[0].length; i++) {
      let sum = 0;
      for (let time = 0; time <= insertions; time++) sum += at[time][i];
      means[0][i] = sum / (insertions + 1);
    }
    const placed = paths.place(means, term.stepWidthSquared, words);
    return weight * placed * shapes.weight() * bridges.weight();
  }

  /** Angles are periodic already. A box has a y where a step has its angle. */
  private foldWords(insertions: number, words: Int32Array): void {
    const stride = this.paths.wordCount;
    for (let c = 1; c < this.cycles.count && this.job.boxSide > 0; c++)
      words[2 * c] = tent(words[2 * c]);
    for (let first = 0; first <= insertions * stride; first += stride) {
      if (first > 0) words[first] = tent(words[first]);
      for (let radius = first + 1; radius < first + stride; radius += 2) {
        words[radius] = tent(words[radius]);
      }
    }
  }

  /**
   * Before they are normalised the last slice lasts 1 and the others u^power. Returns the weight
   * (n + 1) τ_last^(n+1) Π power u^(power − 1), whose mean is the simplex's volume 1/n!.
   */
  private drawDurations(insertions: number, power: number, words: Int32Array): number {
    const { durations } = this;
    let weight = insertions + 1;
    let total = (durations[insertions] = 1);
    for (let s = 0; s < insertions; s++) {
      const uniform = this.random.uniform(words[(s + 1) * this.paths.wordCount]);
      const duration = Math.exp(power * Math.log(uniform));
      weight *= (power * duration) / uniform;
      total += durations[s] = Math.max(duration, this.job.leastDuration);
    }
    for (let s = 0; s <= insertions; s++) {
      durations[s] /= total;
      weight /= total;
    }

    // A box marks time 0, so the longest slice must be as likely in any place.
    if (this.job.boxSide > 0) {
      const place = ((words[this.wordCount(insertions) - 1] >>> 4) * (insertions + 1)) >>> 28;
      [durations[place], durations[insertions]] = [durations[insertions], durations[place]];
    }
    return weight;
  }
}
