// Values that keep their correlations at one α and lose those across α, which makes them small.
import { BIN_COUNT } from '../engine/bins';
import type { RunData, Tally } from '../samples/data';
import { multiplesOf } from '../samples/integrals';
import type { Measured } from './measured';
import { SYSTEMATIC_SHIFT, TALLY_SHIFTS } from './observable';
import { pooledAt } from './pooling';

/** The variance that one tally adds: from its bins, and from what no sampling removes. */
export interface Contribution {
  statistical: number;
  systematic: number;
}

/**
 * Gives each tally one shift for its bins and one for all else. One that a mixture reads at several
 * multiples of α keeps its bins apart, as those values are correlated only in part.
 */
export class CondensedShifts {
  private readonly starts = [0];

  constructor(private readonly data: RunData) {
    const { settings, tallies } = data;
    for (const { problem } of tallies) {
      const isShared = settings.coupling && multiplesOf(settings, problem).length > 1;
      this.starts.push(this.starts.at(-1)! + (isShared ? BIN_COUNT : 1) + 1);
    }
  }

  /** As `pooledAt`, with all the parts' shifts at the place of the first. */
  valueAt(parts: Tally[], alpha: number): Measured {
    const { value, shifts } = pooledAt({ ...this.data, tallies: parts }, parts, 'all', alpha);
    const place = this.data.tallies.indexOf(parts[0]);
    const [start, end] = [this.starts[place], this.starts[place + 1]];
    const [own, variances] = [new Float64Array(end), [0, 0]];
    shifts.forEach(
      (shift, i) => (variances[Number(i % TALLY_SHIFTS >= SYSTEMATIC_SHIFT)] += shift ** 2),
    );
    if (end - start > 2) own.set(shifts.subarray(0, BIN_COUNT), start);
    else own[start] = Math.sqrt(variances[0]);
    own[end - 1] = Math.sqrt(variances[1]);
    return { value, shifts: own };
  }

  /** For each tally. */
  contributionsTo({ shifts }: Measured): Contribution[] {
    return this.starts.slice(1).map((end, place) => ({
      statistical: shifts
        .subarray(this.starts[place], end - 1)
        .reduce((sum, shift) => sum + shift ** 2, 0),
      systematic: (shifts[end - 1] ?? 0) ** 2,
    }));
  }
}
