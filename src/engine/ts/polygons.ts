// Draws the durations of n + 1 slices, and the free paths at their ends.
import { MEETING_CYCLES_WORD } from '../generator';
import type { SmoothJob } from '../job';
import { MAX_SLICES } from '../problem';
import type { TermPlacement } from '../term';
import { Clouds } from './clouds';
import type { Cycles } from './cycles';
import { drawDurations, foldWords } from './durations';
import { ease, tent } from './lattice';
import { Meetings } from './meetings';
import { Modes } from './modes';
import { Paths } from './paths';
import { WideGaussians, type SampleRandom } from './random';
import { bridge, type Positions } from './slice';

export class Polygons {
  readonly paths: Paths;
  readonly durations = new Float64Array(MAX_SLICES);
  private readonly means: [Positions];
  private readonly modes: Modes;
  private readonly clouds: Clouds;
  private readonly meetings: Meetings;
  private readonly shapes: WideGaussians;
  private readonly bridges: WideGaussians;

  constructor(
    private readonly job: SmoothJob,
    private readonly cycles: Cycles,
    private readonly random: SampleRandom,
  ) {
    this.paths = new Paths(job, cycles, random);
    this.means = [new Float64Array(2 * cycles.particles)];
    this.meetings = new Meetings(cycles, random, this.paths, this.durations);
    this.shapes = new WideGaussians(random);
    this.bridges = new WideGaussians(random);
    this.modes = new Modes(job, cycles, this.shapes, this.bridges);
    this.clouds = new Clouds(job, cycles, this.paths);
  }

  /**
   * The words are those of `Paths`; for each insertion a duration and a bridge; and one to choose the longest
   * slice's place in a box, or else a meeting.
   */
  wordCount(insertions: number): number {
    return (insertions + 1) * this.paths.wordCount + 1;
  }

  /** A box fixes the positions at time 0, so no exchange may move them. */
  firstExchangeTime(): number {
    return this.job.boxSide > 0 ? 1 : 0;
  }

  /** Returns the weight. */
  draw(insertions: number, words: Int32Array): number {
    const { paths, durations, shapes, bridges, cycles, job } = this;
    const term = job.terms[insertions];
    foldWords(insertions, paths.wordCount, words);
    let weight = drawDurations(job, this.random, insertions, paths.wordCount, words, durations);
    const isRadial = cycles.particles === 2 && (job.boxSide === 0 || cycles.count === 1);
    if (isRadial) weight *= ease(words, 1);

    shapes.restart(term.shapeSpread);
    bridges.restart(term.bridgeSpread);
    const placed = job.byClouds
      ? this.drawClouds(insertions, words)
      : this.drawStrands(insertions, words);
    return weight * placed * shapes.weight() * bridges.weight();
  }

  /** Each of the two ways returns the weight of its placement. */
  private drawClouds(insertions: number, words: Int32Array): number {
    const { paths, durations } = this;
    const before = this.timeBetween(0, insertions);
    const fastWord = insertions * paths.wordCount + 1;
    paths.slices = insertions + 1;
    this.modes.draw(
      before,
      durations[insertions],
      words,
      fastWord,
      paths.at[0],
      paths.at[insertions],
    );
    this.bridgeUpTo(insertions, words);
    return this.clouds.place(this.job.terms[insertions].stepWidthSquared, words);
  }

  private drawStrands(insertions: number, words: Int32Array): number {
    const { paths, meetings, job } = this;
    const term = job.terms[insertions];
    if (job.boxSide > 0) this.adaptToBox(insertions, words);
    const hasMeetings = term.meetingShare > 0;
    if (hasMeetings) meetings.begin(term, insertions + 1, words[this.wordCount(insertions) - 1]);
    paths.drawShapes(insertions + 1, this.shapes, words);
    if (hasMeetings) meetings.shrinkShapes(term, words[MEETING_CYCLES_WORD]);
    this.bridgeUpTo(insertions + 1, words);
    return hasMeetings
      ? job.weightScale / meetings.place(term, words)
      : this.placeByMeans(term, words);
  }

  /** Draws the positions at the times between 0 and `last`. */
  private bridgeUpTo(last: number, words: Int32Array): void {
    const { at, wordCount } = this.paths;
    const { masses } = this.cycles;
    for (let time = 1; time < last; time++) {
      const before = this.durations[time - 1];
      const after = this.timeBetween(time, last);
      const word = time * wordCount + 1;
      bridge(masses, at[time - 1], at[last], before, after, this.bridges, words, word, at[time]);
    }
  }

  private timeBetween(from: number, to: number): number {
    let sum = 0;
    for (let s = from; s < to; s++) sum += this.durations[s];
    return sum;
  }

  private placeByMeans(term: TermPlacement, words: Int32Array): number {
    this.paths.findMeans(this.means[0]);
    return this.paths.place(this.means, term.stepWidthSquared, words);
  }

  /** A box has a y where a step has its angle. It also marks time 0, so the longest slice must be as likely in any place. */
  private adaptToBox(insertions: number, words: Int32Array): void {
    const { durations } = this;
    for (let c = 1; c < this.cycles.count; c++) words[2 * c] = tent(words[2 * c]);
    const place = ((words[this.wordCount(insertions) - 1] >>> 4) * (insertions + 1)) >>> 28;
    [durations[place], durations[insertions]] = [durations[insertions], durations[place]];
  }
}
