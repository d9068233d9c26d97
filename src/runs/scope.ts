// A command or an option says for each statistics whether it takes it. So a new statistics cannot slip through.
import { STATISTICS, statisticsNamedBy, statisticsOf } from '../systems/statistics/table';
import type { StatisticsFields, StatisticsName, System } from '../systems/system';
import { InputError } from '../values/errors';
import type { Method } from './run';

/** For each statistics: true if it is taken, or else what a user should know. */
export type Scope = Record<StatisticsName, true | string>;

/** Refuses a system that the command or option of this `name` does not take. */
export function checkScope(name: string, scope: Scope, system: System): void {
  const advice = scope[system.statistics.kind];
  if (advice !== true)
    throw new InputError(`${name} cannot serve ${statisticsOf(system).noun}: ${advice}`);
}

const FLAVOUR_SCOPE: Scope = {
  single: true,
  mixture: 'give each flavour as a species',
  model: 'their fusion channels take the place of flavours',
};

export function checkFlavourScope(system: System, flavours = 1): void {
  if (flavours !== 1) checkScope('flavours', FLAVOUR_SCOPE, system);
}

/** The system that the `given` options name. Refuses one that the method does not list. */
export function systemFor(
  { systems, noun }: Pick<Method, 'systems' | 'noun'>,
  given: StatisticsFields,
): System {
  const name = statisticsNamedBy(given);
  const listed = systems.find(({ statistics }) => statistics === name);
  if (listed) return { ...listed, statistics: STATISTICS[name].from(given) };
  const taken = systems.map(({ statistics }) => STATISTICS[statistics].noun).join(' or ');
  throw new InputError(`${STATISTICS[name].noun} cannot serve ${noun}: it holds ${taken}`);
}
