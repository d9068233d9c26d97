// Values that keep their correlations at one α and lose those across α, which makes them small.
import type { Contribution, Measured } from '../../analysis/measured';
import { BIN_COUNT } from '../../engine/bins';
import type { PlaneTally } from '../../paths/tally';
import { multiplesOf } from './integrals';
import { SYSTEMATIC_SHIFT, TALLY_SHIFTS } from './observable';
import { pooledAt } from './pooling';
import type { ClusterRun } from './run';

/**
 * Gives each tally one shift for the noise of its bins, and one for its systematic errors. A tally that a mixture
 * reads at several multiples of α keeps a shift for each bin, as those values are correlated only in part.
 */
export class CondensedShifts {
  private readonly starts = [0];

  constructor(private readonly data: ClusterRun) {
    const { settings, tallies } = data;
    for (const { problem } of tallies) {
      const isShared = multiplesOf(settings.system, problem).length > 1;
      this.starts.push(this.starts.at(-1)! + (isShared ? BIN_COUNT : 1) + 1);
    }
  }

  /** As `pooledAt`, with all the parts' shifts at the place of the first. */
  valueAt(parts: PlaneTally[], alpha: number): Measured {
    const { value, shifts } = pooledAt({ ...this.data, tallies: parts }, parts, 'all', alpha);
    const place = this.data.tallies.indexOf(parts[0]);
    const [start, end] = [this.starts[place], this.starts[place + 1]];
    const condensed = new Float64Array(end);
    let statistical = 0;
    let systematic = 0;
    for (let i = 0; i < shifts.length; i++) {
      if (i % TALLY_SHIFTS >= SYSTEMATIC_SHIFT) systematic += shifts[i] * shifts[i];
      else statistical += shifts[i] * shifts[i];
    }
    const keepsBins = end - start > BIN_COUNT;
    if (keepsBins) condensed.set(shifts.subarray(0, BIN_COUNT), start);
    else condensed[start] = Math.sqrt(statistical);
    condensed[end - 1] = Math.sqrt(systematic);
    return { value, shifts: condensed };
  }

  /** The variance that each tally adds to this value. */
  contributionsTo({ shifts }: Measured): Contribution[] {
    return this.starts.slice(1).map((end, place) => ({
      statistical: shifts
        .subarray(this.starts[place], end - 1)
        .reduce((sum, shift) => sum + shift ** 2, 0),
      systematic: (shifts[end - 1] ?? 0) ** 2,
    }));
  }
}
