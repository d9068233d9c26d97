// What a sample of `count` adds up in the trap: cos παQ, times the observables' mean over four times.
import type { TrapJob } from '../../job';
import { QUARTERS } from '../bisection';
import { cosineLessOne, type Windings } from '../windings';
import { addObservables, addSquares } from './observables';
import type { TrapQuarters } from './quarters';

export class TrapPhases {
  protected readonly values: Float64Array;
  private readonly squares: Float64Array;

  constructor(
    protected readonly job: TrapJob,
    private readonly quarters: TrapQuarters,
  ) {
    this.values = new Float64Array(2 * (job.alphas.length + 1)).fill(1 / QUARTERS);
    this.squares = this.values.slice();
  }

  addSample(windings: Windings, record: Float64Array): void {
    const { alphas } = this.job;
    const total = windings.total();
    for (let a = 0; a < alphas.length; a++)
      this.values[a] = (1 + cosineLessOne(alphas[a], total)) / QUARTERS;
    this.addValues(record);
  }

  /** `values` must start with an entry for each α, divided by the number of times. */
  protected addValues(record: Float64Array): void {
    const { job, values, squares } = this;
    // With one permutation, both sides are the same.
    values.copyWithin(values.length / 2, 0);
    for (let time = 0; time < QUARTERS; time++)
      addObservables(job, this.quarters.paths.at[time], values, record);
    for (let column = 0; column < values.length; column++)
      squares[column] = (QUARTERS * values[column]) ** 2;
    addSquares(squares, record);
  }
}
