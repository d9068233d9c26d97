// Brownian bridges in the trap.
import { Cycles } from '../cycles';
import { WideGaussians } from '../random';
import { addExcursions, VARIANCE } from '../slice';
import { Strands } from '../strands';

export abstract class TrapBridges extends Strands {
  /** Each of the N − 1 modes has two words, and one more is for the sample as a whole. */
  readonly wordCount: number;

  constructor(
    private readonly frequency: number,
    cycles: Cycles,
  ) {
    super(cycles);
    this.wordCount = 2 * cycles.particles - 1;
  }

  /** Sets the first and last positions. */
  abstract drawStart(slices: number, gaussians: WideGaussians, words: Int32Array): void;

  /** Moves the paths to their centre of mass, where an observable needs that. */
  abstract placeCentre(words: Int32Array): void;

  /** sinh(wτ)/w: a free slice of this duration has the same windings. */
  stretched(duration: number): number {
    return Math.sinh(this.frequency * duration) / this.frequency;
  }

  /** Draws the positions at `time`, which lies `before` after `from` and `after` before `to`. */
  bridge(
    from: number,
    time: number,
    to: number,
    before: number,
    after: number,
    gaussians: WideGaussians,
    words: Int32Array,
    firstWord: number,
  ): void {
    const { at } = this;
    const both = this.stretched(before + after);
    const toGo = this.stretched(after);
    const endPart = this.stretched(before) / both;
    for (let i = 0; i < at[time].length; i++)
      at[time][i] = (at[from][i] * toGo) / both + at[to][i] * endPart;
    addExcursions(
      this.cycles.masses,
      VARIANCE * endPart * toGo,
      gaussians,
      words,
      firstWord,
      at[time],
    );
  }
}
