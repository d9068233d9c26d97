// Picks the kind of statistics.
import { SampledAlphas } from '../../engine/alphas';
import type { CycleStatistics } from '../../engine/statistics';
import type { Angles } from '../../values/angles';
import { InputError } from '../../values/errors';
import type { Sampling, Statistics, System } from '../settings';
import type { Species, StatisticsKind } from './kind';
import { MIXTURE } from './mixture';
import { MODEL } from './model';
import { SINGLE } from './single';

export type StatisticsName = Statistics['kind'];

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

export function speciesOf(system: System): Species {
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
export function usualSamplingOf(system: System): Pick<Sampling, 'estimator' | 'alpha'> {
  const { usualEstimator, defaultAlphas } = statisticsOf(system);
  return { estimator: usualEstimator, alpha: defaultAlphas(speciesOf(system)) };
}

/** The α that must be sampled to give these. */
export function coveringAlphas(system: System, alphas: readonly number[]): readonly number[] {
  return SampledAlphas.covering(system.statistics, alphas).values;
}

/** The request, with its `angles` read as the α of this system. */
export function withAlpha<Request extends { angles?: Angles; alpha?: number[] }>(
  { angles, ...others }: Request,
  system: System,
): Omit<Request, 'angles'> {
  if (!angles) return others;
  const alpha =
    angles[statisticsOf(system).angles[system.place === 'sectors' ? 'levels' : 'thermal']];
  if (alpha instanceof InputError) throw alpha;
  return { ...others, alpha };
}

export function checkParticleCount(system: Pick<System, 'statistics'>, particles: number): void {
  const { mostParticles, noun } = statisticsOf(system);
  if (particles > mostParticles)
    throw new InputError(`${noun} go up to ${mostParticles} particles, not ${particles}`);
}
