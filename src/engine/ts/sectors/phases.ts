// What a sample of `count` adds up for the sectors: e^(−iπαQ), times the observables' mean over four times.
import type { SectorCountJob } from '../../job';
import { WORD_ANGLE } from '../random';
import { QUARTERS } from '../windings';
import { addSectorObservables } from './observables';
import { TwistedPaths } from './paths';

export class SectorPhases {
  private readonly real: Float64Array;
  private readonly imaginary: Float64Array;

  constructor(
    private readonly job: SectorCountJob,
    private readonly paths: TwistedPaths,
  ) {
    this.real = new Float64Array(2 * (job.alphas.length + 1)).fill(1 / QUARTERS);
    this.imaginary = new Float64Array(this.real.length);
  }

  addSample(halfTurns: Int32Array, record: Float64Array): void {
    const { job, paths, real, imaginary } = this;
    let total = paths.closingHalfTurns();
    for (let pair = 0; pair < halfTurns.length; pair++) total += halfTurns[pair];
    for (let a = 0; a < job.alphas.length; a++) {
      const angle = Math.imul(total, Math.round(job.alphas[a] * 2 ** 31)) * WORD_ANGLE;
      real[a] = Math.cos(angle) / QUARTERS;
      imaginary[a] = -Math.sin(angle) / QUARTERS;
    }
    // With one permutation, both sides are the same.
    real.copyWithin(real.length / 2, 0);
    imaginary.copyWithin(real.length / 2, 0);
    for (let time = 0; time < QUARTERS; time++)
      addSectorObservables(job, paths.twist, paths.at[time], real, imaginary, record);
  }
}
