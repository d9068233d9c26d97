import { isDeepStrictEqual } from 'node:util';
import type { Problem } from '../../engine/problem';
import type { RunData } from '../../samples/data';
import { chunksOf, labelOf, roundedArea } from '../../samples/tally';
import { foldAlpha } from '../../values/angles';
import { InputError } from '../../values/errors';
import { mixtureText } from '../../values/species';
import { liesWithin, longestPrefixes } from './cover';
import { alphaText } from './settings';

/** Files that agree in this can be merged with no loss. */
function methodOf({ settings }: RunData): unknown[] {
  const { estimator, placement, integrand, partition, alpha } = settings;
  const alphas = new Set(alpha.map(foldAlpha));
  return [
    mixtureText(settings),
    estimator,
    placement,
    integrand,
    integrand === 'diagrams' && partition,
    roundedArea(settings),
    alphas,
  ];
}

/** The file at `path` may be replaced only by one that holds all that it holds. `merged` is summed. */
export function refuseLoss(
  path: string,
  existing: RunData,
  merged: RunData,
  isInput: boolean,
): void {
  const isSameGas = mixtureText(existing.settings) === mixtureText(merged.settings);
  for (const old of existing.tallies.filter((tally) => chunksOf(tally) > 0)) {
    const kindOf = (problem: Problem): Problem => ({
      ...problem,
      area: roundedArea(problem),
      alphas: [],
    });
    const next = merged.tallies.find(({ problem }) =>
      isDeepStrictEqual(kindOf(problem), kindOf(old.problem)),
    );
    if (!isSameGas || !next || !liesWithin(old.held, longestPrefixes([next]))) {
      // As an input it could only be refused, or be left out again.
      const canJoin = !isInput && isDeepStrictEqual(methodOf(existing), methodOf(merged));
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
