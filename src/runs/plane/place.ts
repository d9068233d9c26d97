// A gas that fills the plane, and its cluster expansion.
import { isDeepStrictEqual } from 'node:util';
import { particleCount } from '../../combinatorics/partitions';
import type { PlaneProblem } from '../../engine/problem';
import { integralLabel, type PathIntegral } from '../../engine/statistics';
import { coupledAlpha } from '../../values/angles';
import { InputError } from '../../values/errors';
import type { PlaneTally } from '../data';
import type { PlaceKind } from '../place';
import {
  samplingFrom,
  type FlatSettings,
  type PlaneSettings,
  type PlaneSystem,
  type Statistics,
} from '../settings';
import {
  checkParticleCount,
  coveringAlphas,
  speciesOf,
  statisticsOf,
  usualSamplingOf,
} from '../statistics/table';
import { byPartition } from '../tally';
import { defaultArea } from './area';
import { integralNamed, maxOrderOf, multiplesOf, sourcesOf } from './integrals';

const USUAL_ORDER = 4;

function checkSettings(settings: PlaneSettings): void {
  const { system, order, partition, species, area, placement, integrand } = settings;
  if ((order === null) === (partition === null))
    throw new InputError('a run needs exactly one of order and partition');
  if (area !== null && placement !== 'box') throw new InputError('area needs placement box');
  if (integrand !== 'connected' && !partition)
    throw new InputError(`${integrand} needs a partition, such as 2+1`);
  if (partition) statisticsOf(system).checkCycles(system.statistics, partition, species);
  const particles = order ?? particleCount(partition!);
  checkParticleCount(system, particles);
  if (particles > maxOrderOf(system)) {
    throw new InputError(
      `a mixture of ${speciesOf(system).masses.length} species goes up to ${maxOrderOf(system)} particles, not ${particles}`,
    );
  }
}

function settingsFrom(
  statistics: Statistics,
  given: FlatSettings & { seed: number },
): PlaneSettings {
  const system: PlaneSystem = { place: 'plane', statistics };
  const { partition = null, order = partition ? null : USUAL_ORDER, species } = given;
  const settings: PlaneSettings = {
    system,
    order,
    partition,
    ...(species && { species }),
    integrand: given.integrand ?? 'connected',
    placement: given.placement ?? 'tree',
    area: given.area ?? null,
    flavours: given.flavours ?? 1,
    ...samplingFrom(given, usualSamplingOf(system)),
  };
  checkSettings(settings);
  return settings;
}

/** A higher order keeps all the samples in use, also those of a partition. Flavours only weigh them. */
function widened(given: FlatSettings, stored: PlaneSettings): FlatSettings {
  const { order, flavours = stored.flavours } = given;
  const isHigher = order && stored.integrand === 'connected' && order >= (stored.order ?? 0);
  return { flavours, ...(isHigher && { order, partition: null, species: undefined }) };
}

function methodOf({ placement, integrand, partition }: PlaneSettings): Record<string, unknown> {
  return {
    placement,
    integrand,
    'the diagrams of': integrand === 'diagrams' && partition!.join('+'),
  };
}

function alphasToSample(
  { system }: PlaneSettings,
  source: PathIntegral,
  alpha: readonly number[],
): readonly number[] {
  const all = multiplesOf(system, source).flatMap((multiple) =>
    alpha.map((at) => coupledAlpha(multiple, at)),
  );
  return coveringAlphas(system, all);
}

function problemsOf(settings: PlaneSettings, held: readonly PlaneTally[] = []): PlaneProblem[] {
  const { integrand, estimator, placement, area, alpha } = settings;
  const parts = byPartition(held);
  return sourcesOf(settings).map((source) => {
    // A file's α and area hold for all the samples of a partition.
    const tallies = parts.get(integralLabel(source)) ?? [];
    const stored = (tallies.find(({ problem }) => problem.estimator === estimator) ?? tallies[0])
      ?.problem;
    const boxArea = stored?.area ?? area ?? defaultArea(source.partition);
    return {
      place: 'plane',
      ...source,
      integrand,
      estimator,
      placement,
      area: placement === 'box' ? boxArea : null,
      alphas: stored?.alphas ?? alphasToSample(settings, source, alpha),
    };
  });
}

function faultOf(settings: PlaneSettings, problem: PlaneProblem): string | undefined {
  const { partition, statistics, integrand, placement } = problem;
  const particles = particleCount(partition);
  const isKnown =
    particles <= maxOrderOf(settings.system) &&
    isDeepStrictEqual(integralNamed(settings.system, particles, integralLabel(problem))?.source, {
      partition,
      statistics,
    });
  if (!isKnown) return "a tally's species are not those of the settings";
  if (integrand !== settings.integrand) return "a tally's integrand is not that of the settings";
  if (placement !== settings.placement) return "a tally's placement is not that of the settings";
  if ((problem.area === null) !== (placement === 'tree'))
    return "a tally's area does not suit its placement";
  return undefined;
}

export const THE_PLANE: PlaceKind<PlaneSettings> = {
  command: 'run',
  options: {},
  describe: (system) => statisticsOf(system).describe(system.statistics),
  settingsFrom,
  widened,
  methodOf,
  problemsOf,
  sizeFactorsOf: ({ order, integrand, estimator }) => [
    ...(order ? [`order ${order}`] : []),
    ...(integrand === 'diagrams' ? ['diagrams'] : []),
    ...(estimator === 'count' ? ['estimator count'] : []),
  ],
  alphasToSample,
  keepsEveryAlpha: false,
  hasHistograms: ({ estimator }) => estimator === 'count',
  faultOf,
};
