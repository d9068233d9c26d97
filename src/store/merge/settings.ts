// What a merged file reports, and what the user must be told that it leaves out.
import { isDeepStrictEqual } from 'node:util';
import type { Problem } from '../../engine/problem';
import type { Settings } from '../../samples/data';
import { servesAlpha } from '../../samples/integrals';
import { maxOrderOf } from '../../samples/mixture';
import { sampledLabels } from '../../samples/setup';
import { labelOf, roundedArea } from '../../samples/tally';
import { foldAlpha } from '../../values/angles';
import { InputError } from '../../values/errors';
import { someOf } from '../../values/list';
import { fractionText } from '../../values/number';
import type { Input, Sum } from './plan';

/** Below this order every partition is exact. */
const FIRST_SAMPLED_ORDER = 3;

export function alphaText(alphas: readonly number[]): string {
  return someOf(alphas.map(fractionText));
}

function labelsOf(settings: Settings, order: number): string[] {
  return sampledLabels({ ...settings, order, partition: null });
}

/** The highest order of the inputs, or a higher one that their partitions complete. */
function mergedOrder(inputs: readonly Input[], labels: string[]): number | null {
  const [{ settings }] = inputs;
  let order = inputs.reduce((most, input) => Math.max(most, input.settings.order ?? 0), 0);
  const combines = settings.integrand === 'connected' && (order > 0 || labels.length > 1);
  for (
    let n = Math.max(order + 1, FIRST_SAMPLED_ORDER);
    combines && n <= maxOrderOf(settings);
    n++
  ) {
    if (labelsOf(settings, n).every((label) => labels.includes(label))) order = n;
  }
  return order || null;
}

function requestedAlpha(inputs: readonly Input[]): number[] {
  const lists = inputs.map(({ settings }) => settings.alpha);
  if (lists.every((list) => isDeepStrictEqual(list, lists[0]))) return lists[0];
  const distinct = new Map(lists.flat().map((alpha) => [alpha.toFixed(14), alpha]));
  return [...distinct.values()].sort((a, b) => a - b);
}

/** A `smooth` sum exists only at the α that all of its parts sampled. */
function mergedAlpha(inputs: readonly Input[], sums: Sum[], warnings: string[]): number[] {
  const requested = requestedAlpha(inputs);
  const lacks = (problem: Problem, alpha: number): boolean =>
    !servesAlpha(inputs[0].settings, problem, alpha);
  const lost = requested.filter((alpha) => sums.some((sum) => lacks(sum.problem, alpha)));
  if (lost.length === 0) return requested;
  const lacking = sums
    .flatMap(({ offered }) => offered)
    .find(({ problem }) => lacks(problem, lost[0]));
  const cause = lacking ? ` (${lacking.path} lacks ${fractionText(lost[0])})` : '';
  if (inputs[0].settings.estimator === 'count') {
    warnings.push(
      `not every file summed alpha ${alphaText(lost)} directly${cause}, so the histogram gives these`,
    );
    return requested;
  }
  const kept = requested.filter((alpha) => !lost.includes(alpha));
  if (!kept.some((alpha) => foldAlpha(alpha) > 0)) {
    throw new InputError(`cannot merge smooth runs that share no alpha${cause}`);
  }
  warnings.push(`alpha ${alphaText(lost)} left out, as not every file sampled it${cause}`);
  return kept;
}

function mergedFlavours(inputs: readonly Input[], warnings: string[]): number {
  const flavours = [...new Set(inputs.map(({ settings }) => settings.flavours))].sort(
    (a, b) => a - b,
  );
  if (flavours.length > 1) {
    warnings.push(
      `the files have ${flavours.join(' and ')} flavours, and the merge keeps ${flavours[0]}`,
    );
  }
  return flavours[0];
}

/** `first` gives the seed and the stream. */
export function mergedSettings(
  inputs: readonly Input[],
  first: Input,
  sums: Sum[],
  flavours: number | undefined,
): { settings: Settings; warnings: string[] } {
  const warnings: string[] = [];
  const labels = [...new Set(sums.map(labelOf))];
  const order = mergedOrder(inputs, labels);
  const settings: Settings = {
    ...first.settings,
    flavours: flavours ?? mergedFlavours(inputs, warnings),
    order,
    partition: order ? null : first.settings.partition,
    area: inputs.every((input) => roundedArea(input.settings) === roundedArea(first.settings))
      ? first.settings.area
      : null,
    alpha: mergedAlpha(inputs, sums, warnings),
  };
  delete settings.ownStream;
  if (order) delete settings.species;
  const used = order ? labelsOf(settings, order) : labels;
  const unused = labels.filter((label) => !used.includes(label));
  if (unused.length > 0) {
    warnings.push(
      `the samples of ${someOf(unused)} are kept, but order ${order} does not use them`,
    );
  }
  return { settings, warnings };
}
