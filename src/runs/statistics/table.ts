// Picks the kind of statistics.
import type { Statistics, System } from '../settings';
import type { Species, StatisticsKind } from './kind';
import { MIXTURE } from './mixture';
import { SINGLE } from './single';

export type StatisticsName = Statistics['kind'];

export const STATISTICS: { [Own in Statistics as Own['kind']]: StatisticsKind<Own> } = {
  single: SINGLE,
  mixture: MIXTURE,
};

export function statisticsOf({ statistics }: System): StatisticsKind<Statistics> {
  return STATISTICS[statistics.kind];
}

export function speciesOf(system: System): Species {
  return statisticsOf(system).speciesOf(system.statistics);
}

export function defaultAlphasOf(system: System): number[] {
  return statisticsOf(system).defaultAlphas(speciesOf(system));
}
