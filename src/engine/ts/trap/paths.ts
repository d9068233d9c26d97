// Draws free paths in the trap. They are Gaussian, so no weight is needed.
import { CENTRE_ANGLE_WORD, CENTRE_RADIUS_WORD } from '../../generator';
import type { TrapJob } from '../../job';
import type { Cycles } from '../cycles';
import { WideGaussians, WORD_ANGLE, type SampleRandom } from '../random';
import { centreOf } from '../slice';
import { TrapBridges } from './bridges';

export class TrapPaths extends TrapBridges {
  private readonly centre: WideGaussians;

  constructor(
    private readonly job: TrapJob,
    cycles: Cycles,
    random: SampleRandom,
  ) {
    super(job.frequency, cycles);
    this.centre = new WideGaussians(random);
  }

  drawStart(slices: number, gaussians: WideGaussians, words: Int32Array): void {
    const { particles } = this.cycles;
    const { modes } = this.job;
    const start = this.at[0].fill(0);
    this.slices = slices;
    for (let mode = 0; mode < particles - 1; mode++) {
      const radius = gaussians.radius(words[2 * mode + 1], 1);
      // The trap has no preferred direction, so the first mode needs none.
      const angle = mode === 0 ? 0 : words[2 * mode + 2] * WORD_ANGLE;
      const x = radius * Math.cos(angle);
      const y = radius * Math.sin(angle);
      for (let i = 0; i < particles; i++) {
        start[2 * i] += x * modes[mode * particles + i];
        start[2 * i + 1] += y * modes[mode * particles + i];
      }
    }
    this.close();
  }

  /** Gives every time the same centre of mass, drawn from its own law. Only the density needs it. */
  placeCentre(words: Int32Array): void {
    if (this.job.ringWidths.length === 0) return;
    const radius = this.centre.radius(words[CENTRE_RADIUS_WORD], this.job.centreVariance);
    const angle = words[CENTRE_ANGLE_WORD] * WORD_ANGLE;
    for (let time = 0; time < this.slices; time++) {
      const positions = this.at[time];
      const x = radius * Math.cos(angle) - centreOf(positions, 0);
      const y = radius * Math.sin(angle) - centreOf(positions, 1);
      for (let i = 0; i < positions.length; i += 2) {
        positions[i] += x;
        positions[i + 1] += y;
      }
    }
    this.close();
  }
}
