// The tallies of a trap, by temperature.
import type { TrappedProblem } from '../../engine/problem';
import type { Tally } from '../../paths/data';
import { groupedBy } from '../../values/list';

export function byTemperature<T extends Pick<Tally<TrappedProblem>, 'problem'>>(
  tallies: readonly T[],
): Map<number, T[]> {
  return groupedBy(tallies, ({ problem }) => problem.temperature);
}
