// Draws the durations of n + 1 slices, and the paths in the trap at their ends.
import type { SeriesJob } from '../../job';
import { MAX_SLICES } from '../../problem';
import { drawDurations, foldWords } from '../durations';
import { WideGaussians, type SampleRandom } from '../random';
import { TrapBridges } from './bridges';

export class TrapPolygons {
  /** The durations of the free slices that have the same windings. */
  readonly durations = new Float64Array(MAX_SLICES);
  private readonly starts: WideGaussians;
  private readonly bridges: WideGaussians;

  constructor(
    private readonly job: SeriesJob,
    readonly paths: TrapBridges,
    private readonly random: SampleRandom,
  ) {
    this.starts = new WideGaussians(random);
    this.bridges = new WideGaussians(random);
  }

  wordCount(insertions: number): number {
    return (insertions + 1) * this.paths.wordCount;
  }

  firstExchangeTime(): number {
    return 0;
  }

  /** Returns the weight. */
  draw(insertions: number, words: Int32Array): number {
    const { job, paths, durations, starts, bridges } = this;
    const stride = paths.wordCount;
    foldWords(insertions, stride, words);
    const weight = drawDurations(job, this.random, insertions, stride, words, durations);

    starts.restart(job.terms[insertions].shapeSpread);
    bridges.restart(job.terms[insertions].bridgeSpread);
    paths.drawStart(insertions + 1, starts, words);
    for (let time = 1; time <= insertions; time++) {
      let after = 0;
      for (let s = time; s <= insertions; s++) after += durations[s];
      const before = durations[time - 1];
      paths.bridge(
        time - 1,
        time,
        insertions + 1,
        before,
        after,
        bridges,
        words,
        time * stride + 1,
      );
    }
    paths.placeCentre(words);
    for (let s = 0; s <= insertions; s++) durations[s] = paths.stretched(durations[s]);
    return weight * starts.weight() * bridges.weight();
  }
}
