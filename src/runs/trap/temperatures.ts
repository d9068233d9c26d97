// The tallies of a trap, by temperature.
import { groupedBy } from '../../values/list';
import type { TrapTally } from '../data';

export function byTemperature<T extends Pick<TrapTally, 'problem'>>(
  tallies: readonly T[],
): Map<number, T[]> {
  return groupedBy(tallies, ({ problem }) => problem.temperature);
}
