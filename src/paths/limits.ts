// Refuses a run that is too large, before any memory is taken for it.
import { checkProblem, type Problem } from '../engine/problem';
import { MAX_FILE_MEGABYTES } from '../runs/limit';
import { InputError } from '../values/errors';
import { binBytesOf, packedBytesOf } from './packing';
import type { PathRun, PathSettings } from './rules';

/** A run takes two to three times the memory of its sums, for the pilot and for snapshots. */
const MAX_SUM_MEGABYTES = 1000;

function refuseAbove(settings: PathSettings, subject: string, bytes: number, most: number): void {
  const megabytes = Math.ceil(bytes / 1e6);
  if (megabytes <= most) return;
  const alphas = settings.alpha.length > 1 ? [`${settings.alpha.length} values of alpha`] : [];
  const factors = [...settings.method.sizeFactorsOf(settings), ...alphas].join(', ');
  throw new InputError(
    `the run is too large: its ${subject} would take ${megabytes} MB, and the limit is ${most} MB. Reduce one of these: ${factors}`,
  );
}

/** For a run that adds a tally of each of these problems. */
export function checkGrowth(
  { settings, tallies }: PathRun,
  problems: readonly Problem[],
  isSaved: boolean,
): void {
  problems.forEach(checkProblem);
  const all = [...tallies, ...problems.map((problem) => ({ problem, held: [] }))];
  if (isSaved) refuseAbove(settings, 'file', packedBytesOf(all), MAX_FILE_MEGABYTES);
  else refuseAbove(settings, 'sums', binBytesOf(all), MAX_SUM_MEGABYTES);
}

/** A resume samples every α at every temperature of its file, so no file is written that lacks the room for that. */
export function checkResumable(data: PathRun): void {
  checkGrowth(data, data.settings.method.problemsOf(data.settings, data.tallies), true);
}
