// A cluster expansion in run files and their merges.
import { particleCount } from '../../combinatorics/partitions';
import type { PlaneProblem } from '../../engine/problem';
import { integralLabel, type CycleStatistics } from '../../engine/statistics';
import { roundedArea } from '../../runs/plane/area';
import { integralsWith, maxOrderOf, sourcesOf } from '../../runs/plane/integrals';
import type { FlatSettings, PlaneSettings, PlaneSystem } from '../../runs/settings';
import { oneSpeciesOf } from '../../runs/statistics/table';
import { labelOf } from '../../runs/tally';
import { someOf } from '../../values/list';
import type { Input, Sum } from '../merge/types';
import type { StoredProblem } from '../schema';

type Inputs = readonly Input<PlaneSettings>[];

/** Below this order every partition is exact. */
const FIRST_SAMPLED_ORDER = 3;

function ordered({ system }: PlaneSettings, sums: Sum[]): Sum[] {
  const sizes = new Set(sums.map(({ problem }) => particleCount(problem.partition)));
  const integrals = [...sizes].sort().flatMap((size) => integralsWith(system, size));
  return integrals.flatMap(({ label }) => sums.filter((sum) => labelOf(sum) === label));
}

function labelsUpTo(settings: PlaneSettings, order: number): string[] {
  return sourcesOf({ ...settings, order, partition: null }).map(integralLabel);
}

/** The highest order of the inputs, or a higher one that their partitions complete. */
function mergedOrder(inputs: Inputs, labels: string[]): number | null {
  const [{ settings }] = inputs;
  let order = inputs.reduce((most, input) => Math.max(most, input.settings.order ?? 0), 0);
  const combines = settings.integrand === 'connected' && (order > 0 || labels.length > 1);
  for (
    let n = Math.max(order + 1, FIRST_SAMPLED_ORDER);
    combines && n <= maxOrderOf(settings.system);
    n++
  ) {
    if (labelsUpTo(settings, n).every((label) => labels.includes(label))) order = n;
  }
  return order || null;
}

function scopeOf(
  inputs: Inputs,
  first: PlaneSettings,
  sums: Sum[],
  warnings: string[],
): FlatSettings {
  const labels = [...new Set(sums.map(labelOf))];
  const order = mergedOrder(inputs, labels);
  const used = order ? labelsUpTo(first, order) : labels;
  const unused = labels.filter((label) => !used.includes(label));
  if (unused.length > 0)
    warnings.push(
      `the samples of ${someOf(unused)} are kept, but order ${order} does not use them`,
    );
  const hasOneArea = inputs.every(({ settings }) => roundedArea(settings) === roundedArea(first));
  return {
    ...(order && { order, partition: null, species: undefined }),
    area: hasOneArea ? first.area : null,
  };
}

function storedOf(problem: PlaneProblem): object {
  const { partition, statistics, integrand, estimator, placement, area, alphas } = problem;
  const stored = { partition, integrand, estimator, placement, area, alphas };
  if (statistics.kind !== 'mixture') return stored;
  const { species, coupling, masses } = statistics;
  return { ...stored, mixture: { species, coupling, masses } };
}

function problemOf(stored: StoredProblem, system: PlaneSystem): PlaneProblem | undefined {
  if (!('integrand' in stored)) return undefined;
  const { mixture, ...others } = { mixture: undefined, ...stored };
  const statistics: CycleStatistics = mixture
    ? { kind: 'mixture', ...mixture }
    : oneSpeciesOf(system);
  return { place: 'plane', statistics, ...others };
}

export const PLANE_STORE = {
  method: 'cluster-expansion' as const,
  storedOf,
  problemOf,
  ordered,
  scopeOf,
};
