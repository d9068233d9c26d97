// The tallies of a trap, by temperature.
import type { TrappedProblem } from '../../engine/problem';
import { groupedBy } from '../../values/list';
import type { Tally } from '../data';

export function byTemperature<T extends Pick<Tally<TrappedProblem>, 'problem'>>(
  tallies: readonly T[],
): Map<number, T[]> {
  return groupedBy(tallies, ({ problem }) => problem.temperature);
}
