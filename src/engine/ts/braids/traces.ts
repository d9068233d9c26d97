// The trace of a braid, or of some of its strands. ../../braids/braiding.ts describes the matrices.
// States of different total spin never mix, so they share the columns of one matrix.
import { pairIndex } from '../../../combinatorics/partitions';
import { MAX_STRANDS, type Braiding } from '../../braids/braiding';
import { UNSET } from '../unset';
import type { Letter } from './word';

/** The most states of one total spin, and of all. */
const MOST = { columns: 9, states: 20 };

function sizeOf(set: number): number {
  return set === 0 ? 0 : 1 + sizeOf(set & (set - 1));
}

export class Traces {
  // These describe the last `take`.
  /** The sum of the powers. */
  halfTurns = 0;
  /** The trace that weighs each state by the dimension of its total spin. */
  re = UNSET;
  im = UNSET;
  /** The plain trace over the states of each total spin, the lowest first, as [real, imaginary]. */
  readonly bySpin = new Float64Array(MAX_STRANDS + 2);

  /** As [state][column][real, imaginary]. */
  private readonly rows = new Float64Array(2 * MOST.states * MOST.columns);
  /** The columns that are in use, by the number of strands. */
  private readonly widths: number[];

  constructor(private readonly job: Braiding) {
    this.widths = Array.from(job.stateEnds, (end) =>
      job.stateColumns.subarray(0, end).reduce((most, column) => Math.max(most, column + 1), 0),
    );
  }

  /** Takes the traces of what is left when all but these strands are deleted. */
  take(letters: readonly Pick<Letter, 'strands' | 'left' | 'power'>[], strands: number): void {
    const { job, rows, bySpin } = this;
    const count = sizeOf(strands);
    const width = this.widths[count];
    const first = job.stateEnds[count - 1];
    const states = job.stateEnds[count] - first;
    rows.fill(0, 0, 2 * states * width);
    for (let s = 0; s < states; s++) rows[2 * (s * width + job.stateColumns[first + s])] = 1;

    this.halfTurns = 0;
    for (const { strands: own, left, power } of letters) {
      if ((own & strands) !== own) continue;
      this.halfTurns += power;
      this.apply(pairIndex(sizeOf(left & strands), count - 1), power, width);
    }

    const phase = this.phasesOf(this.halfTurns);
    bySpin.fill(0);
    this.re = this.im = 0;
    for (let s = 0; s < states; s++) {
      const diagonal = 2 * (s * width + job.stateColumns[first + s]);
      const re = rows[diagonal] * job.phases[phase] - rows[diagonal + 1] * job.phases[phase + 1];
      const im = rows[diagonal] * job.phases[phase + 1] + rows[diagonal + 1] * job.phases[phase];
      bySpin[2 * job.stateSpins[first + s]] += re;
      bySpin[2 * job.stateSpins[first + s] + 1] += im;
      this.re += job.stateWeights[first + s] * re;
      this.im += job.stateWeights[first + s] * im;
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
