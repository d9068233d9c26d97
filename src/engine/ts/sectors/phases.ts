// What a sample of `count` adds up for the sectors: e^(−iπαQ), times the observables' mean over four times.
import type { SectorJob } from '../../job';
import { QUARTERS } from '../bisection';
import { cloudRadius } from '../trap/observables';
import { angleOf, type Windings } from '../windings';
import { addSectorObservables } from './observables';
import { TwistedPaths } from './paths';

export class SectorPhases {
  private readonly real: Float64Array;
  private readonly imaginary: Float64Array;

  constructor(
    private readonly job: SectorJob,
    private readonly paths: TwistedPaths,
  ) {
    this.real = new Float64Array(job.sides * (job.alphas.length + 1)).fill(1 / QUARTERS);
    this.imaginary = new Float64Array(this.real.length);
  }

  addSample(windings: Windings, record: Float64Array): void {
    const { job, paths, real, imaginary } = this;
    const { alphas } = job;
    const halfTurns = paths.closingHalfTurns() + windings.total();
    for (let a = 0; a < alphas.length; a++) {
      const angle = angleOf(alphas[a], halfTurns);
      real[a] = Math.cos(angle) / QUARTERS;
      imaginary[a] = -Math.sin(angle) / QUARTERS;
    }
    // With one permutation, both sides are the same.
    real.copyWithin(alphas.length + 1, 0);
    imaginary.copyWithin(alphas.length + 1, 0);
    for (let time = 0; time < QUARTERS; time++) {
      const R = cloudRadius(paths.at[time], job.frequency);
      addSectorObservables(job, paths.twist, R, real, imaginary, record);
    }
  }
}
