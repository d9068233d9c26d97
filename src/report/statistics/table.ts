// Picks the statistics, for what people read. No other file of report/ asks which one a result has.
import { STATISTICS, statisticsNamedBy } from '../../systems/statistics/table';
import type { Statistics, StatisticsFields } from '../../systems/system';
import { mixtureWording } from './mixture/wording';
import { modelWording } from './model/wording';
import { singleWording } from './single/wording';
import type { Wording } from './wording';

type WordingOf<Kind> = (statistics: Kind, flavours: number) => Wording;

const WORDINGS: { [Kind in Statistics as Kind['kind']]: WordingOf<Kind> } = {
  single: singleWording,
  mixture: mixtureWording,
  model: modelWording,
};

/** The `fields` are the options of a run's result, or an equation of state. */
export function wordingOf(fields: StatisticsFields & { flavours?: number }): Wording {
  const name = statisticsNamedBy(fields);
  const build = WORDINGS[name] as WordingOf<Statistics>;
  return build(STATISTICS[name].from(fields), fields.flavours ?? 1);
}
