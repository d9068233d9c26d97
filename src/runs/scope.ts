// A command or an option says here which systems it takes. So a new system is refused until it is named.
import { InputError } from '../values/errors';
import type { PlaneRun, RunData } from './data';
import type { FlatSettings, Place, System } from './settings';
import { statisticsOf, type StatisticsName } from './statistics/table';

export interface Scope {
  /** Every place if left out. */
  places?: readonly Place[];
  /** Every statistics if left out. */
  statistics?: readonly StatisticsName[];
  /** What a user should know who gives another system. */
  advice: string;
  /** The advice where the place is what does not fit, if that is another. */
  placeAdvice?: string;
  /** The same for non-abelian anyons. */
  modelAdvice?: string;
}

export type PlaneScope = Scope & { places: ['plane'] };

export const PLACE_NOUNS: Record<Place, string> = {
  plane: 'the plane',
  trap: 'a trap',
  sectors: 'the levels of a trap',
};

/** Refuses a system that the command or option of this `name` does not take. */
export function checkScope(
  name: string,
  { places, statistics, advice, placeAdvice = advice, modelAdvice = advice }: Scope,
  system: System,
): void {
  const refuse = (noun: string, reason: string): never => {
    throw new InputError(`${name} cannot serve ${noun}: ${reason}`);
  };
  if (places && !places.includes(system.place)) refuse(PLACE_NOUNS[system.place], placeAdvice);
  if (statistics && !statistics.includes(system.statistics.kind))
    refuse(statisticsOf(system).noun, system.statistics.kind === 'model' ? modelAdvice : advice);
}

/** For a command that reads virial coefficients. */
export function planeRunFor(name: string, scope: PlaneScope, data: RunData): PlaneRun {
  checkScope(name, scope, data.settings.system);
  return data as PlaneRun;
}

/** For a run that the package itself has set up in the plane. */
export function asPlaneRun(data: RunData): PlaneRun {
  return planeRunFor('order', OPTION_SCOPES.order, data);
}

const IN_THE_PLANE = { places: ['plane'] as ['plane'] };
const OF_THE_GAS = { ...IN_THE_PLANE, statistics: ['single'] as const };

/** In the plane, a trap's own options are refused where they are read. */
const OPTION_SCOPES = {
  order: { ...IN_THE_PLANE, advice: 'particles alone sets its size' },
  partition: { ...IN_THE_PLANE, advice: 'it sums over all of them' },
  diagrams: { ...OF_THE_GAS, advice: 'leave it out' },
  line: { ...OF_THE_GAS, advice: 'leave it out' },
  'placement box': { ...OF_THE_GAS, advice: 'use placement tree', placeAdvice: 'it needs no box' },
  area: { ...IN_THE_PLANE, advice: 'it needs no box' },
  temperature: { places: ['plane', 'trap'], advice: 'the run chooses its own' },
  profiles: { places: ['plane', 'trap'], advice: 'trap gives them' },
  flavours: {
    statistics: ['single'],
    advice: 'give each flavour as a species',
    modelAdvice: 'their fusion channels take the place of flavours',
  },
  'estimator smooth': {
    statistics: ['single', 'mixture'],
    advice: 'it needs phases that commute, so leave it out',
  },
} satisfies Record<string, Scope>;

/** Refuses the first of the `given` options that does not take this system. */
export function checkOptionScopes(system: System, given: FlatSettings): void {
  const isGiven: Record<keyof typeof OPTION_SCOPES, unknown> = {
    order: given.order,
    partition: given.partition,
    diagrams: given.integrand === 'diagrams',
    line: given.integrand === 'line',
    'placement box': given.placement === 'box',
    area: given.area,
    temperature: given.temperature,
    profiles: given.profiles,
    flavours: (given.flavours ?? 1) !== 1,
    'estimator smooth': given.estimator === 'smooth',
  };
  for (const [name, scope] of Object.entries(OPTION_SCOPES)) {
    if (isGiven[name as keyof typeof isGiven]) checkScope(name, scope, system);
  }
}
