import { isDeepStrictEqual } from 'node:util';
import type { RunData } from '../../samples/data';
import { chunksOf, labelOf } from '../../samples/tally';
import { InputError } from '../../values/errors';
import { liesWithin, longestPrefixes } from './cover';
import { alphaText } from './settings';

/** The file at `path` may be replaced only by one that holds all that it holds. */
export function refuseLoss(path: string, existing: RunData, merged: RunData): void {
  for (const old of existing.tallies.filter((tally) => chunksOf(tally) > 0)) {
    const next = merged.tallies.find(({ problem }) =>
      isDeepStrictEqual({ ...problem, alphas: [] }, { ...old.problem, alphas: [] }),
    );
    if (!next || !liesWithin(old.held, longestPrefixes([next]))) {
      throw new InputError(
        `${path} holds samples of ${labelOf(old)} that the inputs lack: add it to them, or write to another file`,
      );
    }
    const lost = old.problem.alphas.filter((alpha) => !next.problem.alphas.includes(alpha));
    if (lost.length > 0) {
      throw new InputError(`${path} would lose alpha ${alphaText(lost)}: write to another file`);
    }
  }
}
