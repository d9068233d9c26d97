// The table of every statistics, and the questions that are put to it most.
import type { Partition } from '../../combinatorics/partitions';
import type { Angles } from '../../values/angles';
import { InputError } from '../../values/errors';
import type { Options } from '../../values/options';
import type { Statistics, StatisticsFields, StatisticsName, System } from '../system';
import { likeCycles, type CycleMixture, type PathIntegral } from './cycles';
import type { Species, StatisticsKind } from './kind';
import { MIXTURE } from './mixture';
import { MODEL } from './model';
import { SINGLE } from './single';

export const STATISTICS: { [Kind in Statistics as Kind['kind']]: StatisticsKind<Kind> } = {
  single: SINGLE,
  mixture: MIXTURE,
  model: MODEL,
};

/** A system, a path integral, or the anyons of a trap. */
export type WithStatistics = Pick<System, 'statistics'>;

export function statisticsOf({ statistics }: WithStatistics): StatisticsKind<Statistics> {
  return STATISTICS[statistics.kind];
}

export function speciesOf(system: WithStatistics): Species {
  return statisticsOf(system).speciesOf(system.statistics);
}

export function cycleMixtureOf(integral: PathIntegral): CycleMixture {
  return statisticsOf(integral).cycleMixtureOf(integral);
}

export function integralLabel(integral: PathIntegral): string {
  return statisticsOf(integral).labelOf(integral);
}

/** The integral whose cycles are all of one species. */
export function likeIntegralOf(system: System, partition: Partition): PathIntegral {
  const cycles = likeCycles(partition.length);
  return {
    partition,
    statistics: statisticsOf(system).cycleStatisticsOf(system.statistics, cycles),
  };
}

/** For each kind of pair, how far it is from bosons or fermions at this α. An integral has a kink where that is 0. */
export function kinkDistancesOf(integral: PathIntegral, alpha: number): number[] {
  return statisticsOf(integral)
    .pairAlphasOf(integral.statistics, cycleMixtureOf(integral), alpha)
    .map((ofPair) => Math.abs(ofPair - Math.round(ofPair)));
}

/** Whether the particles are bosons or fermions at this α. */
export function isExactAlpha(statistics: Statistics, alpha: number): boolean {
  return statisticsOf({ statistics }).symmetry.isExact(alpha);
}

export function dimensionOf(system: WithStatistics): number {
  return statisticsOf(system).dimensionOf(system.statistics);
}

export function abelianAlphaOf(system: WithStatistics, alpha: number): number {
  return statisticsOf(system).abelianAlphaOf(system.statistics, alpha);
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
