// Picks the kind of statistics.
import { SampledAlphas } from '../../engine/alphas';
import type { Estimator } from '../../engine/problem';
import type { CycleStatistics } from '../../engine/statistics';
import type { Statistics, StatisticsFields, StatisticsName, System } from '../../systems/system';
import type { Angles } from '../../values/angles';
import { InputError } from '../../values/errors';
import type { Options } from '../../values/options';
import type { Species, StatisticsKind } from './kind';
import { MIXTURE } from './mixture';
import { MODEL } from './model';
import { SINGLE } from './single';

export const STATISTICS: { [Kind in Statistics as Kind['kind']]: StatisticsKind<Kind> } = {
  single: SINGLE,
  mixture: MIXTURE,
  model: MODEL,
};

export function statisticsOf({
  statistics,
}: Pick<System, 'statistics'>): StatisticsKind<Statistics> {
  return STATISTICS[statistics.kind];
}

export function speciesOf(system: Pick<System, 'statistics'>): Species {
  return statisticsOf(system).speciesOf(system.statistics);
}

/** What a kernel reads for cycles that are all of one species. */
export function oneSpeciesOf({ statistics }: System): CycleStatistics {
  return statistics.kind === 'model' ? statistics : { kind: 'single' };
}

export function dimensionOf(system: Pick<System, 'statistics'>): number {
  return statisticsOf(system).dimensionOf(system.statistics);
}

export function abelianAlphaOf(system: Pick<System, 'statistics'>, alpha: number): number {
  return statisticsOf(system).abelianAlphaOf(system.statistics, alpha);
}

/** The estimator and the α of a run that names neither. */
export function usualSamplingOf(system: System): { estimator: Estimator; alpha: number[] } {
  const { usualEstimator, defaultAlphas } = statisticsOf(system);
  return { estimator: usualEstimator, alpha: defaultAlphas(speciesOf(system)) };
}

/** The α that must be sampled to give these. */
export function coveringAlphas(system: System, alphas: readonly number[]): readonly number[] {
  return SampledAlphas.covering(system.statistics, alphas).values;
}

/** The request, with its `angles` read as the α of this system and method. */
export function withAlpha<Request extends { angles?: Angles; alpha?: number[] }>(
  { angles, ...others }: Request,
  { system, method }: { system: System; method: { keepsSignOfAlpha: boolean } },
): Omit<Request, 'angles'> {
  if (!angles) return others;
  const alpha = angles[statisticsOf(system).angles[method.keepsSignOfAlpha ? 'levels' : 'thermal']];
  if (alpha instanceof InputError) throw alpha;
  return { ...others, alpha };
}

export function checkParticleCount(system: Pick<System, 'statistics'>, particles: number): void {
  const { mostParticles, noun } = statisticsOf(system);
  if (particles > mostParticles)
    throw new InputError(`${noun} go up to ${mostParticles} particles, not ${particles}`);
}

export const STATISTICS_OPTIONS: Options<StatisticsFields> = Object.assign(
  {},
  ...Object.values(STATISTICS).map(({ options }) => options),
);

/** Options have no tag, so this is the last statistics that has one of its fields among the `given`. */
export function statisticsNamedBy(given: StatisticsFields): StatisticsName {
  const isGiven = (option: string): boolean => Reflect.get(given, option) !== undefined;
  const names = Object.keys(STATISTICS) as StatisticsName[];
  return names.findLast((name) => Object.keys(STATISTICS[name].options).some(isGiven)) ?? 'single';
}

export function fieldsOf(statistics: Statistics): StatisticsFields {
  return Object.fromEntries(Object.entries(statistics).filter(([name]) => name !== 'kind'));
}
