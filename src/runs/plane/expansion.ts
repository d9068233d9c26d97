// The cluster expansion, which every kind of system that fills the plane shares.
import { isDeepStrictEqual } from 'node:util';
import { particleCount } from '../../combinatorics/partitions';
import type { Problem } from '../../engine/problem';
import { integralLabel, type PathIntegral } from '../../engine/systems';
import { coupledAlpha, foldedAlphas } from '../../values/angles';
import { InputError } from '../../values/errors';
import type { FlatSettings, PlaneSettings } from '../settings';
import { defaultArea } from './area';
import { defaultAlphas } from './grid';
import { integralNamed, multiplesOf, sourcesOf } from './integrals';
import { maxOrderOf, speciesOf, type PlaneSystem } from './species';

export function planeSettingsFrom<OwnSystem extends PlaneSystem>(
  system: OwnSystem,
  given: FlatSettings & { seed: number },
): PlaneSettings<OwnSystem> {
  const settings: PlaneSettings<OwnSystem> = {
    system,
    order: given.partition ? null : 4,
    partition: null,
    integrand: 'connected',
    estimator: 'smooth',
    placement: 'tree',
    area: null,
    alpha: defaultAlphas(speciesOf(system).coupling),
    flavours: 1,
    stream: 0,
    ...given,
  };
  const { order, partition, area, placement, integrand } = settings;
  if ((order === null) === (partition === null))
    throw new InputError('a run needs exactly one of order and partition');
  if (area !== null && placement !== 'box') throw new InputError('area needs placement box');
  if (integrand !== 'connected' && !partition)
    throw new InputError(`${integrand} needs a partition, such as 2+1`);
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
): number[] {
  const all = multiplesOf(system, source).flatMap((multiple) =>
    alpha.map((at) => coupledAlpha(multiple, at)),
  );
  return foldedAlphas(all);
}

function problemsOf(settings: PlaneSettings): Problem[] {
  const { integrand, estimator, placement, area, alpha } = settings;
  return sourcesOf(settings).map((source) => ({
    ...source,
    integrand,
    estimator,
    placement,
    area: placement === 'box' ? (area ?? defaultArea(source.partition)) : null,
    alphas: alphasToSample(settings, source, alpha),
  }));
}

function faultOf(settings: PlaneSettings, problem: Problem): string | undefined {
  const { partition, system, integrand, placement } = problem;
  const particles = particleCount(partition);
  const isKnown =
    particles <= maxOrderOf(settings.system) &&
    isDeepStrictEqual(integralNamed(settings.system, particles, integralLabel(problem))?.source, {
      partition,
      system,
    });
  if (!isKnown) return "a tally's species are not those of the settings";
  if (integrand !== settings.integrand) return "a tally's integrand is not that of the settings";
  if (placement !== settings.placement) return "a tally's placement is not that of the settings";
  if ((problem.area === null) !== (placement === 'tree'))
    return "a tally's area does not suit its placement";
  return undefined;
}

export const CLUSTER_EXPANSION = {
  command: 'run' as const,
  widened,
  methodOf,
  problemsOf,
  sizeFactorsOf: ({ order, integrand, estimator }: PlaneSettings): string[] => [
    ...(order ? [`order ${order}`] : []),
    ...(integrand === 'diagrams' ? ['diagrams'] : []),
    ...(estimator === 'count' ? ['estimator count'] : []),
  ],
  alphasToSample,
  hasHistograms: ({ estimator }: PlaneSettings): boolean => estimator === 'count',
  faultOf,
};

export const SERVED_IN_THE_PLANE = {
  eos: true,
  order: true,
  partition: true,
  'a mixture': true,
  area: true,
} as const;
