// The tallies of a trap, by temperature.
import type { TrapIntegral } from '../../engine/trap/record';
import { groupedBy } from '../../values/list';
import type { Tally } from '../data';

type Described = Pick<Tally, 'problem'>;

export function temperatureOf({ problem }: Described): number {
  return (problem.system as TrapIntegral).temperature;
}

export function byTemperature<T extends Described>(tallies: readonly T[]): Map<number, T[]> {
  return groupedBy(tallies, temperatureOf);
}
