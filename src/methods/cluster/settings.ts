// What a cluster expansion samples.
import { isDeepStrictEqual } from 'node:util';
import { particleCount, partitionLabel, type Partition } from '../../combinatorics/partitions';
import { coveringAlphas } from '../../engine/alphas';
import type { PlaneProblem } from '../../engine/problem';
import { checkParticleCount } from '../../engine/weighing/table';
import { roundedArea } from '../../paths/area';
import type { PathSettings, SamplingRules } from '../../paths/rules';
import { byPartition, hasAlpha, type PlaneTally } from '../../paths/tally';
import { checkScope, type Scope } from '../../runs/scope';
import type { PathIntegral } from '../../systems/statistics/cycles';
import { integralLabel, speciesOf, statisticsOf } from '../../systems/statistics/table';
import { coupledAlpha } from '../../values/angles';
import { InputError } from '../../values/errors';
import { integralNamed, maxOrderOf, multiplesOf, sourcesOf } from './integrals';
import type { ClusterRequest, ClusterSettings } from './run';

const USUAL_ORDER = 4;

/** The paper's λ² / 2πA. */
const PAPER_DENSITY: Record<string, number> = {
  1111: 0.05,
  211: 0.03,
  111: 0.03,
  22: 0.01,
  31: 0.01,
};

/** The area under `box`: the paper's, or else 6 for each particle, which leaves almost no path out. */
export function defaultArea(partition: Partition): number {
  const paper = PAPER_DENSITY[partitionLabel(partition)];
  return paper ? 1 / (2 * Math.PI * paper) : 6 * particleCount(partition);
}

const forOneSpecies = (advice: string): Scope => ({ single: true, mixture: advice, model: advice });

function checkSettings(settings: ClusterSettings): void {
  const { system, order, partition, species, area, placement, integrand } = settings;
  if (integrand !== 'connected') checkScope(integrand, forOneSpecies('leave it out'), system);
  if (placement === 'box') checkScope('placement box', forOneSpecies('use placement tree'), system);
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

function clusterSettingsFrom(shared: PathSettings, given: ClusterRequest): ClusterSettings {
  const { partition = null, order = partition ? null : USUAL_ORDER, species } = given;
  const settings: ClusterSettings = {
    ...shared,
    order,
    partition,
    ...(species && { species }),
    integrand: given.integrand ?? 'connected',
    placement: given.placement ?? 'tree',
    area: given.area ?? null,
  };
  checkSettings(settings);
  return settings;
}

/** A higher order keeps all the samples in use, also those of a partition. Flavours only weigh them. */
function widened(given: ClusterRequest, stored: ClusterSettings): ClusterRequest {
  const { order, flavours = stored.flavours } = given;
  const isHigher = order && stored.integrand === 'connected' && order >= (stored.order ?? 0);
  return {
    flavours,
    ...(isHigher && { order, partition: null, species: undefined }),
    ...(roundedArea(given) === roundedArea(stored) && { area: stored.area }),
  };
}

/** The α that an integral must sample for the run to report these. */
export function alphasToSample(
  { system }: ClusterSettings,
  source: PathIntegral,
  alpha: readonly number[],
): readonly number[] {
  const all = multiplesOf(system, source).flatMap((multiple) =>
    alpha.map((at) => coupledAlpha(multiple, at)),
  );
  return coveringAlphas(system, all);
}

/** Whether a problem sums directly all that a run needs of it at this α. */
export function servesAlpha(
  settings: ClusterSettings,
  problem: PlaneProblem,
  alpha: number,
): boolean {
  return alphasToSample(settings, problem, [alpha]).every((needed) =>
    hasAlpha({ problem }, needed),
  );
}

function problemsOf(settings: ClusterSettings, held: readonly PlaneTally[] = []): PlaneProblem[] {
  const { integrand, estimator, placement, area, alpha } = settings;
  const parts = byPartition(held);
  return sourcesOf(settings).map((source) => {
    // A file's α and area hold for all the samples of a partition.
    const tallies = parts.get(integralLabel(source)) ?? [];
    const tally = tallies.find(({ problem }) => problem.estimator === estimator) ?? tallies[0];
    const stored = tally?.problem;
    const boxArea = stored?.area ?? area ?? defaultArea(source.partition);
    return {
      method: 'cluster-expansion',
      ...source,
      integrand,
      estimator,
      placement,
      area: placement === 'box' ? boxArea : null,
      alphas: stored?.alphas ?? alphasToSample(settings, source, alpha),
    };
  });
}

function faultOf(settings: ClusterSettings, problem: PlaneProblem): string | undefined {
  const { system } = settings;
  const { partition, statistics, integrand, placement } = problem;
  const particles = particleCount(partition);
  const integral =
    particles <= maxOrderOf(system)
      ? integralNamed(system, particles, integralLabel(problem))
      : undefined;
  if (!isDeepStrictEqual(integral?.source, { partition, statistics }))
    return "a tally's species are not those of the settings";
  if (integrand !== settings.integrand) return "a tally's integrand is not that of the settings";
  if (placement !== settings.placement) return "a tally's placement is not that of the settings";
  if ((problem.area === null) !== (placement === 'tree'))
    return "a tally's area does not suit its placement";
  return undefined;
}

export const CLUSTER_SAMPLING: SamplingRules<ClusterSettings, PlaneProblem> = {
  settingsFrom: clusterSettingsFrom,
  widened,
  problemsOf,
  sizeFactorsOf: ({ order, integrand, estimator }) => [
    ...(order ? [`order ${order}`] : []),
    ...(integrand === 'diagrams' ? ['diagrams'] : []),
    ...(estimator === 'count' ? ['estimator count'] : []),
  ],
  couldBeOneRun: () => true,
  faultOf,
};
