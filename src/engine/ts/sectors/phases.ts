// What a sample of `count` adds up for the sectors: e^(−iπαQ), times the observables' mean over four times.
import type { SectorJob } from '../../job';
import { QUARTERS } from '../bisection';
import { angleOf, type Windings } from '../windings';
import { addSectorObservables } from './observables';
import { TwistedPaths } from './paths';

export class SectorPhases {
  private readonly real: Float64Array;
  private readonly imaginary: Float64Array;

  constructor(
    protected readonly job: SectorJob,
    private readonly paths: TwistedPaths,
  ) {
    this.real = new Float64Array(job.sides * (job.alphas.length + 1)).fill(1 / QUARTERS);
    this.imaginary = new Float64Array(this.real.length);
  }

  addSample(windings: Windings, record: Float64Array): void {
    const total = this.paths.closingHalfTurns() + windings.total();
    // With one permutation, both sides are the same.
    for (let side = 0; side < this.job.sides; side++) this.setSide(side, total, 1, 0);
    this.addSides(record);
  }

  /** Gives one side the values (re + i im) e^(−iπαQ). */
  protected setSide(side: number, halfTurns: number, re: number, im: number): void {
    const { alphas } = this.job;
    for (let a = 0, column = side * (alphas.length + 1); a < alphas.length; a++, column++) {
      const angle = angleOf(alphas[a], halfTurns);
      const cos = Math.cos(angle) / QUARTERS;
      const sin = Math.sin(angle) / QUARTERS;
      this.real[column] = re * cos + im * sin;
      this.imaginary[column] = im * cos - re * sin;
    }
  }

  protected addSides(record: Float64Array): void {
    const { job, paths, real, imaginary } = this;
    for (let time = 0; time < QUARTERS; time++)
      addSectorObservables(job, paths.twist, paths.at[time], real, imaginary, record);
  }
}
