// What a chunk of `smooth` adds up in the trap: each form of the series, times the observables.
import type { TrapSmoothJob } from '../../job';
import type { Polygon } from '../strands';
import { addObservables, addSquares } from './observables';
import { TrapSeries } from './series';

export class TrapSums {
  private readonly series: TrapSeries;
  /** As [time][side][α, and last α = 0]. */
  private readonly values: Float64Array[];
  private readonly squares: Float64Array;

  constructor(private readonly job: TrapSmoothJob) {
    this.series = new TrapSeries(job);
    this.values = job.terms.map(() => new Float64Array(2 * (job.alphas.length + 1)));
    this.squares = this.values[0].slice();
  }

  addPath(polygon: Polygon, weight: number): void {
    this.series.add(polygon, weight, this.values);
  }

  /** An exchange only renames two positions, so both paths have the same observables. */
  endSample({ paths }: Polygon, record: Float64Array): void {
    const { job, values, squares } = this;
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
