// Refuses a run that is too large, before any memory is taken for it.
import { checkProblem, type Problem } from '../engine/problem';
import { InputError } from '../values/errors';
import type { RunData } from './data';
import { binBytesOf, packedBytesOf } from './packing';
import type { Settings } from './settings';
import { MAX_FILE_MEGABYTES } from './size';
import { placeOf } from './systems';

/** A run takes two to three times the memory of its sums, for the pilot and for snapshots. */
const MAX_SUM_MEGABYTES = 1000;

function refuseAbove(settings: Settings, subject: string, bytes: number, most: number): void {
  const megabytes = Math.ceil(bytes / 1e6);
  if (megabytes <= most) return;
  const alphas = settings.alpha.length > 1 ? [`${settings.alpha.length} values of alpha`] : [];
  const factors = [...placeOf(settings).sizeFactorsOf(settings), ...alphas].join(', ');
  throw new InputError(
    `the run is too large: its ${subject} would take ${megabytes} MB, and the limit is ${most} MB. Reduce one of these: ${factors}`,
  );
}

/** For a run that adds a tally of each of these problems. */
export function checkGrowth(
  { settings, tallies }: RunData,
  problems: readonly Problem[],
  isSaved: boolean,
): void {
  problems.forEach(checkProblem);
  const all = [...tallies, ...problems.map((problem) => ({ problem, held: [] }))];
  if (isSaved) refuseAbove(settings, 'file', packedBytesOf(all), MAX_FILE_MEGABYTES);
  else refuseAbove(settings, 'sums', binBytesOf(all), MAX_SUM_MEGABYTES);
}

/** A resume samples every α at every temperature of its file, so no file is written that lacks the room for that. */
export function checkResumable(data: RunData): void {
  checkGrowth(data, placeOf(data.settings).problemsOf(data.settings, data.tallies), true);
}
