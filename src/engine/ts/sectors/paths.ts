// Draws free paths in the trap that end at the permuted start, turned by an angle γ.
//
// Their modes are complex waves along the cycles. The twist changes only their variances, to
// sinh w / 2(cosh w − cos(γ + κ)) in ℓ², with κ the wave number.
import { TWIST_WORD } from '../../generator';
import { twistAngle } from '../../sectors/record';
import type { Twisting } from '../../sectors/twisting';
import { isAbove } from '../chord';
import { Cycles } from '../cycles';
import { tent } from '../lattice';
import { WideGaussians, WORD_ANGLE } from '../random';
import type { Positions } from '../slice';
import { TrapBridges } from '../trap/bridges';
import { UNSET } from '../unset';

export class TwistedPaths extends TrapBridges {
  /** The index of the twist. */
  twist = 0;
  private cos = UNSET;
  private sin = UNSET;

  constructor(
    private readonly job: Twisting,
    cycles: Cycles,
  ) {
    super(job.frequency, cycles);
  }

  drawStart(slices: number, gaussians: WideGaussians, words: Int32Array): void {
    const { particles } = this.cycles;
    const { modes, waves, twistEdges, coshFrequency } = this.job;
    const word = tent(words[TWIST_WORD]) >>> 0;
    this.twist = 0;
    while (this.twist + 1 < twistEdges.length && word >= twistEdges[this.twist + 1]) this.twist++;
    const turn = twistAngle(this.twist, twistEdges.length);
    this.cos = Math.cos(turn);
    this.sin = Math.sin(turn);

    const start = this.at[0].fill(0);
    this.slices = slices;
    for (let mode = 0; mode < particles - 1; mode++) {
      const stiffness = coshFrequency - Math.cos(turn + 2 * Math.PI * waves[mode]);
      const radius = gaussians.radius(words[2 * mode + 1], 1 / stiffness);
      // The trap has no preferred direction, so the first mode needs none.
      const angle = mode === 0 ? 0 : words[2 * mode + 2] * WORD_ANGLE;
      const x = radius * Math.cos(angle);
      const y = radius * Math.sin(angle);
      for (let i = 0, entry = 2 * mode * particles; i < start.length; i += 2, entry += 2) {
        start[i] += x * modes[entry] - y * modes[entry + 1];
        start[i + 1] += x * modes[entry + 1] + y * modes[entry];
      }
    }
    this.close();
  }

  placeCentre(): void {
    // Only separations are measured.
  }

  override close(): void {
    super.close();
    const end = this.at[this.slices];
    for (let i = 0; i < end.length; i += 2) {
      const x = end[i];
      end[i] = x * this.cos - end[i + 1] * this.sin;
      end[i + 1] = x * this.sin + end[i + 1] * this.cos;
    }
  }

  override turnedBack(positions: Positions, particle: number, axis: number): number {
    const x = positions[2 * particle];
    const y = positions[2 * particle + 1];
    return axis === 0 ? x * this.cos + y * this.sin : y * this.cos - x * this.sin;
  }

  /** The crossings of the x axis as the ends are turned back onto the starts, which is clockwise. */
  closingHalfTurns(): number {
    const { particles, next } = this.cycles;
    const start = this.at[0];
    const end = this.at[this.slices];
    let halfTurns = 0;
    for (let j = 1; j < particles; j++) {
      for (let i = 0; i < j; i++) {
        if (isPairAbove(end, i, j) !== isPairAbove(start, next[i], next[j])) halfTurns--;
      }
    }
    return halfTurns;
  }
}

function isPairAbove(at: Positions, i: number, j: number): boolean {
  return isAbove(at[2 * j] - at[2 * i], at[2 * j + 1] - at[2 * i + 1]);
}
