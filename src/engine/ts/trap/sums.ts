// What a chunk of `smooth` adds up in the trap: each form of the series, times the observables.
import type { TrapSmoothJob } from '../../job';
import type { Polygon } from '../strands';
import { addObservables, addSquares } from './observables';
import { TrapSeries, type SeriesValues } from './series';

export class TrapSums {
  private readonly series: TrapSeries;
  private readonly values: SeriesValues;
  private readonly squares: Float64Array;

  constructor(private readonly job: TrapSmoothJob) {
    this.series = new TrapSeries(job);
    this.values = { real: job.terms.map(() => new Float64Array(2 * (job.alphas.length + 1))) };
    this.squares = this.values.real[0].slice();
  }

  addPath(polygon: Polygon, weight: number): void {
    this.series.add(polygon, weight, 0, this.values);
  }

  /** An exchange only renames two positions, so both paths have the same observables. */
  endSample({ paths }: Polygon, record: Float64Array): void {
    const { job, squares } = this;
    const values = this.values.real;
    for (let time = 0; time < paths.slices; time++)
      addObservables(job, paths.at[time], values[time], record);
    for (let column = 0; column < squares.length; column++) {
      let whole = 0;
      for (let time = 0; time < paths.slices; time++) {
        whole += values[time][column];
        values[time][column] = 0;
      }
      squares[column] = whole * whole;
    }
    addSquares(squares, record);
  }
}
