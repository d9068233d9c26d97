// What a chunk of `smooth` adds up for the sectors: each complex form of the series, times the observables.
import type { SectorSmoothJob } from '../../job';
import type { Polygon } from '../strands';
import { cloudRadius } from '../trap/observables';
import { TrapSeries, type SeriesValues } from '../trap/series';
import { addSectorObservables } from './observables';
import { TwistedPaths } from './paths';

export class SectorSums {
  private readonly series: TrapSeries;
  private readonly values: Required<SeriesValues>;

  constructor(
    private readonly job: SectorSmoothJob,
    private readonly paths: TwistedPaths,
  ) {
    this.series = new TrapSeries(job);
    const newPart = (): Float64Array[] =>
      job.terms.map(() => new Float64Array(2 * (job.alphas.length + 1)));
    this.values = { real: newPart(), imaginary: newPart() };
  }

  addPath(polygon: Polygon, weight: number): void {
    this.series.add(polygon, weight, this.paths.closingHalfTurns(), this.values);
  }

  endSample(_: Polygon, record: Float64Array): void {
    const { at, slices, twist } = this.paths;
    const { real, imaginary } = this.values;
    for (let time = 0; time < slices; time++) {
      const R = cloudRadius(at[time], this.job.frequency);
      addSectorObservables(this.job, twist, R, real[time], imaginary[time], record);
      real[time].fill(0);
      imaginary[time].fill(0);
    }
  }
}
