// What a sample of `count` adds up in the trap: cos παQ, times the observables' mean over four times.
import type { TrapCountJob } from '../../job';
import { cosineLessOne, QUARTERS } from '../windings';
import { addObservables, addSquares } from './observables';
import type { TrapQuarters } from './quarters';

export class TrapPhases {
  private readonly values: Float64Array;
  private readonly squares: Float64Array;

  constructor(
    private readonly job: TrapCountJob,
    private readonly quarters: TrapQuarters,
  ) {
    this.values = new Float64Array(2 * (job.alphas.length + 1)).fill(1 / QUARTERS);
    this.squares = this.values.slice();
  }

  addSample(halfTurns: Int32Array, record: Float64Array): void {
    const { job, values, squares } = this;
    let total = 0;
    for (let pair = 0; pair < halfTurns.length; pair++) total += halfTurns[pair];
    for (let a = 0; a < job.alphas.length; a++)
      values[a] = (1 + cosineLessOne(job.alphas[a], total)) / QUARTERS;
    // With one permutation, both sides are the same.
    values.copyWithin(values.length / 2, 0);
    for (let time = 0; time < QUARTERS; time++)
      addObservables(job, this.quarters.paths.at[time], values, record);
    for (let column = 0; column < values.length; column++)
      squares[column] = (QUARTERS * values[column]) ** 2;
    addSquares(squares, record);
  }
}
