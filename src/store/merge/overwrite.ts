import { isDeepStrictEqual } from 'node:util';
import type { Problem } from '../../engine/problem';
import type { RunData } from '../../runs/data';
import { roundedArea } from '../../runs/plane/area';
import { flattened } from '../../runs/settings';
import { chunksOf, labelOf } from '../../runs/tally';
import { foldAlpha } from '../../values/angles';
import { InputError } from '../../values/errors';
import { liesWithin, longestPrefixes } from './cover';
import { methodOf } from './plan';
import { alphaText } from './settings';

function mergesWithNoLoss(one: RunData, other: RunData): boolean {
  const [first, second] = [one, other].map(({ settings }) => [
    settings.system,
    methodOf(settings),
    roundedArea(flattened(settings)),
    new Set(settings.alpha.map(foldAlpha)),
  ]);
  return isDeepStrictEqual(first, second);
}

/** Equal for problems that differ only in their α, or in the rounding of their area. */
function withoutDetails(problem: Problem): Problem {
  return { ...problem, area: roundedArea(problem), alphas: [] };
}

/** The file at `path` may be replaced only by one that holds all that it holds. `merged` is summed. */
export function refuseLoss(
  path: string,
  existing: RunData,
  merged: RunData,
  isInput: boolean,
): void {
  const isSameSystem = isDeepStrictEqual(existing.settings.system, merged.settings.system);
  for (const old of existing.tallies.filter((tally) => chunksOf(tally) > 0)) {
    const next = merged.tallies.find(({ problem }) =>
      isDeepStrictEqual(withoutDetails(problem), withoutDetails(old.problem)),
    );
    if (!isSameSystem || !next || !liesWithin(old.held, longestPrefixes([next]))) {
      // Adding the file to the inputs is good advice only if it is not one yet, and can be merged.
      const canJoin = !isInput && mergesWithNoLoss(existing, merged);
      throw new InputError(
        `${path} holds samples of ${labelOf(old)} that the ${isInput ? 'merge leaves out' : 'inputs lack'}: ` +
          `${canJoin ? 'add it to them, or ' : ''}write to another file`,
      );
    }
    const lost = old.problem.alphas.filter((alpha) => !next.problem.alphas.includes(alpha));
    if (lost.length > 0) {
      throw new InputError(`${path} would lose alpha ${alphaText(lost)}: write to another file`);
    }
  }
}
