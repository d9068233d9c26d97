// What a merged file reports, and what the user must be told that it leaves out.
import { isExactInHistogram } from '../../analysis/fourier';
import { isExactAlpha, joinedAlphas } from '../../engine/alphas';
import type { Problem } from '../../engine/problem';
import { flattened, type Settings } from '../../runs/settings';
import { placeOf, servesAlpha, settingsFor } from '../../runs/systems';
import { InputError } from '../../values/errors';
import { someOf } from '../../values/list';
import { fractionText } from '../../values/number';
import { storeKindOf } from '../places/table';
import type { Input, Sum } from './types';

export function alphaText(alphas: readonly number[]): string {
  return someOf(alphas.map(fractionText));
}

/** Without a histogram, a sum exists only at the α that all of its parts sampled. */
function mergedAlpha(inputs: readonly Input[], sums: Sum[], warnings: string[]): number[] {
  const requested = joinedAlphas(inputs.map(({ settings }) => settings.alpha));
  const [{ settings }] = inputs;
  if (placeOf(settings).keepsEveryAlpha) return requested;
  const lacks = (problem: Problem, alpha: number): boolean =>
    !servesAlpha(settings, problem, alpha);
  const hasHistograms = placeOf(settings).hasHistograms(settings);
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
  warnings.push(`alpha ${alphaText(lost)} left out, as not every file sampled it${cause}`);
  return kept;
}

function mergedFlavours(inputs: readonly Input[], warnings: string[]): number {
  const flavours = [
    ...new Set(inputs.map(({ settings }) => flattened(settings).flavours ?? 1)),
  ].sort((a, b) => a - b);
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
  const areFlavoursFixed = 'flavours' in placeOf(first.settings).methodOf(first.settings);
  const settings = settingsFor(first.settings.system, {
    ...flattened(first.settings),
    seed: first.settings.seed,
    ...(!areFlavoursFixed && { flavours: flavours ?? mergedFlavours(inputs, warnings) }),
    alpha: mergedAlpha(inputs, sums, warnings),
    ...storeKindOf(first.settings).scopeOf(inputs, first.settings, sums, warnings),
    ownStream: undefined,
  });
  return { settings, warnings };
}
