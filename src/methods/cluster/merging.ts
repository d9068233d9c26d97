// What a merge of cluster expansions reports.
import { particleCount } from '../../combinatorics/partitions';
import { joinedAlphas } from '../../engine/alphas';
import { isExactInHistogram } from '../../engine/histogram';
import type { PlaneProblem, Problem } from '../../engine/problem';
import { roundedArea } from '../../paths/area';
import { alphaText } from '../../paths/merge/settings';
import type { Input, Sum } from '../../paths/merge/types';
import type { MergingRules } from '../../paths/rules';
import { labelOf } from '../../paths/tally';
import { integralLabel, isExactAlpha } from '../../systems/statistics/table';
import { InputError } from '../../values/errors';
import { someOf } from '../../values/list';
import { fractionText } from '../../values/number';
import { integralsWith, maxOrderOf, sourcesOf } from './integrals';
import type { ClusterRequest, ClusterSettings } from './run';
import { servesAlpha } from './settings';

type Inputs = readonly Input<ClusterSettings>[];

/** Below this order every partition is exact. */
const FIRST_SAMPLED_ORDER = 3;

function ordered({ system }: ClusterSettings, sums: Sum[]): Sum[] {
  const sizes = new Set(sums.map(({ problem }) => particleCount(problem.partition)));
  const integrals = [...sizes].sort().flatMap((size) => integralsWith(system, size));
  return integrals.flatMap(({ label }) => sums.filter((sum) => labelOf(sum) === label));
}

function labelsUpTo(settings: ClusterSettings, order: number): string[] {
  return sourcesOf({ ...settings, order, partition: null }).map(integralLabel);
}

/** The highest order of the inputs, or a higher one that their partitions complete. */
function mergedOrder(inputs: Inputs, labels: string[]): number | null {
  const [{ settings }] = inputs;
  let order = inputs.reduce((most, input) => Math.max(most, input.settings.order ?? 0), 0);
  const combines = settings.integrand === 'connected' && (order > 0 || labels.length > 1);
  const highest = combines ? maxOrderOf(settings.system) : 0;
  for (let n = Math.max(order + 1, FIRST_SAMPLED_ORDER); n <= highest; n++) {
    if (labelsUpTo(settings, n).every((label) => labels.includes(label))) order = n;
  }
  return order || null;
}

/** Without a histogram, a sum exists only at the α that all of its parts sampled. */
function mergedAlpha(inputs: Inputs, sums: Sum[], warnings: string[]): number[] {
  const requested = joinedAlphas(inputs.map(({ settings }) => settings.alpha));
  const [{ settings }] = inputs;
  const lacks = (problem: Problem, alpha: number): boolean =>
    !servesAlpha(settings, problem as PlaneProblem, alpha);
  const hasHistograms = settings.estimator === 'count';
  const lost = requested
    .filter((alpha) => sums.some((sum) => lacks(sum.problem, alpha)))
    .filter((alpha) => !(hasHistograms && isExactInHistogram(alpha)));
  if (lost.length === 0) return requested;
  const lacking = sums
    .flatMap(({ offered }) => offered)
    .find(({ problem }) => lacks(problem, lost[0]));
  const cause = lacking ? ` (${lacking.path} lacks ${fractionText(lost[0])})` : '';
  if (hasHistograms) {
    warnings.push(
      `not every file summed alpha ${alphaText(lost)} directly${cause}, so the histogram gives these, and their errors may be larger than in the files that did`,
    );
    return requested;
  }
  const kept = requested.filter((alpha) => !lost.includes(alpha));
  if (kept.every((alpha) => isExactAlpha(settings.system.statistics, alpha)))
    throw new InputError(`cannot merge smooth runs that share no alpha${cause}`);
  warnings.push(
    `the merge leaves out alpha ${alphaText(lost)}, which not every file sampled${cause}`,
  );
  return kept;
}

function mergedFields(
  inputs: Inputs,
  first: ClusterSettings,
  sums: Sum[],
  warnings: string[],
): ClusterRequest {
  const alpha = mergedAlpha(inputs, sums, warnings);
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
    alpha,
    ...(order && { order, partition: null, species: undefined }),
    area: hasOneArea ? first.area : null,
  };
}

export const CLUSTER_MERGING: MergingRules<ClusterSettings, PlaneProblem> = {
  mergeKeysOf: ({ placement, integrand, partition }) => ({
    placement,
    integrand,
    'the diagrams of': integrand === 'diagrams' && partition!.join('+'),
  }),
  keepsEveryAlpha: false,
  hasHistograms: ({ estimator }) => estimator === 'count',
  ordered,
  mergedFields,
};
