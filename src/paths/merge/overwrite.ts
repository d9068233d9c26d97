import { isDeepStrictEqual } from 'node:util';
import { coveringAlphas } from '../../engine/alphas';
import type { Problem } from '../../engine/problem';
import { InputError } from '../../values/errors';
import { areaOf, roundedArea } from '../area';
import type { PathRun } from '../rules';
import { longestPrefixes } from '../streams';
import { chunksOf, hasAlpha, labelOf, type Tally } from '../tally';
import { liesWithin } from './cover';
import { mergeKeysOf } from './plan';
import { alphaText } from './settings';

function mergesWithNoLoss(one: PathRun, other: PathRun): boolean {
  const [first, second] = [one, other].map(({ settings }) => [
    mergeKeysOf(settings),
    'area' in settings && roundedArea(settings as { area: number | null }),
    settings.method.keepsEveryAlpha || coveringAlphas(settings.system, settings.alpha),
  ]);
  return isDeepStrictEqual(first, second);
}

/** Equal for problems that differ only in their α, or in the rounding of their area. */
function withoutDetails(problem: Problem): object {
  return { ...problem, area: areaOf(problem), alphas: [] };
}

/** Sealed samples are well replaced by the same chunks with any swaps. */
function canReplace(next: Tally, old: Tally): boolean {
  return 'sealed' in old.problem
    ? labelOf(next) === labelOf(old)
    : isDeepStrictEqual(withoutDetails(next.problem), withoutDetails(old.problem));
}

/** The file at `path` may be replaced only by one that holds all that it holds. */
export function refuseLoss(
  path: string,
  existing: PathRun,
  merged: PathRun,
  isInput: boolean,
): void {
  for (const old of existing.tallies.filter((tally) => chunksOf(tally) > 0)) {
    const next = merged.tallies.filter((tally) => canReplace(tally, old));
    if (!liesWithin(old.held, longestPrefixes(next))) {
      // Adding the file to the inputs is good advice only if it is not one yet, and can be merged.
      const canJoin = !isInput && mergesWithNoLoss(existing, merged);
      throw new InputError(
        `${path} holds samples of ${labelOf(old)} that the ${isInput ? 'merge leaves out' : 'inputs lack'}: ` +
          `${canJoin ? 'add it to them, or ' : ''}write to another file`,
      );
    }
    const isKeptAt = (alpha: number): boolean =>
      liesWithin(old.held, longestPrefixes(next.filter((tally) => hasAlpha(tally, alpha))));
    const lost = old.problem.alphas.filter((alpha) => !isKeptAt(alpha));
    if (lost.length > 0) {
      throw new InputError(`${path} would lose alpha ${alphaText(lost)}: write to another file`);
    }
  }
}
