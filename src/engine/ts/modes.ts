// Draws each cycle's shape from its normal modes, at both ends of the last slice.
//
// At time 0 the L particles of a cycle lie at x_j = Σ_k x_k ω^jk, with ω = e^(2πi/L), and at the time τ
// at y_j. The free action couples x_k only to y_k, through ζ = 1 − τ + τ ω^k. With
//
//     x_k = slow + fast        y_k = (slow − fast) ζ/|ζ|
//
// the two amplitudes are independent. The slow ones of k = ±1 make the cycle's area, which matters most.
// For k = 0 only the step of the cycle's centre is left to draw.
//
// To start the cycle at its next particle turns mode k by 2πk/L, and changes nothing else. So the phase of
// the first mode covers one L-th of a turn, and the others count from k times that. The integrand then
// varies slowly with each word, which is what the lattice needs.
import type { SmoothJob } from '../job';
import type { Cycles } from './cycles';
import { WORD_ANGLE, type WideGaussians } from './random';
import { VARIANCE, type Positions } from './slice';

export class Modes {
  constructor(
    private readonly job: SmoothJob,
    private readonly cycles: Cycles,
    private readonly lowest: WideGaussians,
    private readonly others: WideGaussians,
  ) {}

  /**
   * Sets the positions at time 0, and in `middle` those after the time `before`, if that is above 0.
   * The fast amplitudes have the words from `fastWord` on.
   */
  draw(
    before: number,
    after: number,
    words: Int32Array,
    fastWord: number,
    start: Positions,
    middle: Positions,
  ): void {
    const { count, first, masses } = this.cycles;
    for (let i = 0; i < start.length; i++) start[i] = middle[i] = 0;
    let momentX = 0;
    let momentY = 0;
    for (let c = 0; c < count; c++) {
      const word = fastWord + 2 * first[c];
      if (c > 0 && before > 0) {
        // Only separations matter, so the first cycle's centre stays. This is the step of
        // `addExcursions` for whole cycles, whose words do not lie side by side.
        const mass = masses.of[first[c]] * (first[c + 1] - first[c]);
        const share = masses.inverseBefore[first[c]];
        const variance = VARIANCE * before * after * (1 / mass + share);
        const radius = this.others.radius(words[word - 2], variance);
        const x = momentX * share + radius * Math.cos(words[word - 1] * WORD_ANGLE);
        const y = momentY * share + radius * Math.sin(words[word - 1] * WORD_ANGLE);
        momentX += x * mass;
        momentY += y * mass;
        this.addWave(x, y, c, 0, middle);
      }
      this.addModes(c, before, after, words, word, start, middle);
    }
  }

  /** In the order k = 1, −1, 2, −2 and so on. */
  private addModes(
    cycle: number,
    before: number,
    after: number,
    words: Int32Array,
    fastWord: number,
    start: Positions,
    middle: Positions,
  ): void {
    const { count, first, masses } = this.cycles;
    const length = first[cycle + 1] - first[cycle];
    const variance = (VARIANCE * masses.inverse[first[cycle]]) / length;
    let slowWord = 2 * count - 1 + 2 * (first[cycle] - cycle);
    const origin = (words[slowWord + 1] * WORD_ANGLE) / length;
    for (let mode = 1; mode < length; mode++, slowWord += 2, fastWord += 2) {
      const k = mode % 2 === 1 ? (mode + 1) / 2 : -mode / 2;
      const step = (k + length) % length;
      const rootRe = this.job.roots[2 * (first[cycle] + step)];
      const rootIm = this.job.roots[2 * (first[cycle] + step) + 1];
      // ζ can be 0, and then any direction serves.
      const zetaRe = after + before * rootRe + 1e-30;
      const zetaIm = before * rootIm;
      const size = Math.sqrt(zetaRe * zetaRe + zetaIm * zetaIm);

      const gaussians = mode <= 2 ? this.lowest : this.others;
      const slow = gaussians.radius(words[slowWord], (variance * (1 + size)) / (4 - 4 * rootRe));
      const slowAngle = k * origin + (mode === 1 ? 0 : words[slowWord + 1] * WORD_ANGLE);
      const slowX = slow * Math.cos(slowAngle);
      const slowY = slow * Math.sin(slowAngle);
      if (before === 0) {
        this.addWave(slowX, slowY, cycle, step, start);
        continue;
      }
      const fastVariance = (variance * before * after) / (2 + 2 * size);
      const fast = this.others.radius(words[fastWord], fastVariance);
      const fastAngle = k * origin + words[fastWord + 1] * WORD_ANGLE;
      const fastX = fast * Math.cos(fastAngle);
      const fastY = fast * Math.sin(fastAngle);
      const x = (slowX - fastX) / size;
      const y = (slowY - fastY) / size;
      this.addWave(slowX + fastX, slowY + fastY, cycle, step, start);
      this.addWave(x * zetaRe - y * zetaIm, x * zetaIm + y * zetaRe, cycle, step, middle);
    }
  }

  /** From one particle of the cycle to the next, the wave turns by `step` roots. */
  private addWave(x: number, y: number, cycle: number, step: number, positions: Positions): void {
    const { roots } = this.job;
    const first = this.cycles.first[cycle];
    const length = this.cycles.first[cycle + 1] - first;
    for (let j = 0; j < length; j++) {
      const root = 2 * (first + ((j * step) % length));
      positions[2 * (first + j)] += x * roots[root] - y * roots[root + 1];
      positions[2 * (first + j) + 1] += x * roots[root + 1] + y * roots[root];
    }
  }
}
