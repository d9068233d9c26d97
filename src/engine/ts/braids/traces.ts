// The trace of a braid, or of some of its strands. ../../braids/braiding.ts describes the matrices.
// States of different total spin never mix, so they share the columns of one matrix.
import { pairIndex } from '../../../combinatorics/partitions';
import type { Braiding } from '../../braids/braiding';
import { UNSET } from '../unset';
import type { Letter } from './word';

/** The most states of one total spin, and of all. */
const MOST = { columns: 9, states: 20 };

function sizeOf(set: number): number {
  return set === 0 ? 0 : 1 + sizeOf(set & (set - 1));
}

type Letters = readonly Pick<Letter, 'strands' | 'left' | 'power'>[];

export class Traces {
  // These describe the last braid.
  /** The sum of the powers. */
  halfTurns = 0;
  /** The matrix as [state][column][real, imaginary], without the phase that all states share. */
  readonly rows = new Float64Array(2 * MOST.states * MOST.columns);
  sharedRe = UNSET;
  sharedIm = UNSET;
  /** The trace that weighs each state by the dimension of its total spin. Only `take` sets it. */
  re = UNSET;
  im = UNSET;

  /** The columns that are in use, by the number of strands. */
  private readonly widths: number[];

  constructor(private readonly job: Braiding) {
    this.widths = Array.from(job.stateEnds, (end) =>
      job.stateColumns.subarray(0, end).reduce((most, column) => Math.max(most, column + 1), 0),
    );
  }

  /** Finds the matrix of what is left when all but these strands are deleted. */
  multiply(letters: Letters, strands: number): void {
    const { job, rows } = this;
    const count = sizeOf(strands);
    const width = this.widths[count];
    const first = job.stateEnds[count - 1];
    const states = job.stateEnds[count] - first;
    rows.fill(0, 0, 2 * states * width);
    for (let s = 0; s < states; s++) rows[2 * (s * width + job.stateColumns[first + s])] = 1;

    this.halfTurns = 0;
    for (const { strands: pair, left, power } of letters) {
      if ((pair & strands) !== pair) continue;
      this.halfTurns += power;
      this.apply(pairIndex(sizeOf(left & strands), count - 1), power, width);
    }
    const phase = this.phasesOf(this.halfTurns);
    this.sharedRe = job.phases[phase];
    this.sharedIm = job.phases[phase + 1];
  }

  /** Likewise, and takes its weighted trace. */
  take(letters: Letters, strands: number): void {
    this.multiply(letters, strands);
    const { job, rows, sharedRe, sharedIm } = this;
    const count = sizeOf(strands);
    const first = job.stateEnds[count - 1];
    this.re = this.im = 0;
    for (let s = 0; first + s < job.stateEnds[count]; s++) {
      const diagonal = 2 * (s * this.widths[count] + job.stateColumns[first + s]);
      const weight = job.stateWeights[first + s];
      this.re += weight * (rows[diagonal] * sharedRe - rows[diagonal + 1] * sharedIm);
      this.im += weight * (rows[diagonal] * sharedIm + rows[diagonal + 1] * sharedRe);
    }
  }

  /** Where the job's phases of this power start. */
  private phasesOf(power: number): number {
    const period = this.job.phases.length / 4;
    return 4 * (((power % period) + period) % period);
  }

  /** Multiplies the rows by 1 + (rᵖ − 1) V. */
  private apply(exchange: number, power: number, width: number): void {
    const { rows } = this;
    const { phases, projectorEnds, projectorStates, projectorParts } = this.job;
    const changeRe = phases[this.phasesOf(power) + 2];
    const changeIm = phases[this.phasesOf(power) + 3];
    for (let p = 2 * projectorEnds[exchange]; p < 2 * projectorEnds[exchange + 1]; p += 2) {
      const ofA = projectorParts[p];
      const ofB = projectorParts[p + 1];
      let a = 2 * width * projectorStates[p];
      let b = 2 * width * projectorStates[p + 1];
      for (let column = 0; column < width; column++, a += 2, b += 2) {
        const alongRe = rows[a] * ofA + rows[b] * ofB;
        const alongIm = rows[a + 1] * ofA + rows[b + 1] * ofB;
        const addedRe = changeRe * alongRe - changeIm * alongIm;
        const addedIm = changeRe * alongIm + changeIm * alongRe;
        rows[a] += addedRe * ofA;
        rows[a + 1] += addedIm * ofA;
        rows[b] += addedRe * ofB;
        rows[b + 1] += addedIm * ofB;
      }
    }
  }
}
