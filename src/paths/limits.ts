// Refuses a run that is too large, before any memory is taken for it.
import { checkProblem, type Problem } from '../engine/problem';
import { MAX_FILE_MEGABYTES } from '../runs/limit';
import { InputError } from '../values/errors';
import { binBytesOf, packedBytesOf } from './packing';
import type { PathRun } from './rules';

/** A run takes two to three times the memory of its sums, for the pilot and for snapshots. */
const MAX_SUM_MEGABYTES = 1000;

function adviceOn({ settings, tallies }: PathRun): string {
  if (settings.method.keepsEveryAlpha && tallies.length > 0)
    return 'Keep the parts in separate files, which merge can show together if you give it no out';
  const alphas = settings.alpha.length > 1 ? [`${settings.alpha.length} values of alpha`] : [];
  return `Reduce one of these: ${[...settings.method.sizeFactorsOf(settings), ...alphas].join(', ')}`;
}

/** For a run that adds a tally of each of these problems. */
export function checkGrowth(run: PathRun, problems: readonly Problem[], isSaved: boolean): void {
  problems.forEach(checkProblem);
  const all = [...run.tallies, ...problems.map((problem) => ({ problem, held: [] }))];
  const megabytes = Math.ceil((isSaved ? packedBytesOf(all) : binBytesOf(all)) / 1e6);
  const [subject, most] = isSaved ? ['file', MAX_FILE_MEGABYTES] : ['sums', MAX_SUM_MEGABYTES];
  if (megabytes <= most) return;
  throw new InputError(
    `the run is too large: its ${subject} would take ${megabytes} MB, and the limit is ${most} MB. ${adviceOn(run)}`,
  );
}

/** A resume may fill in states that its file lacks, so no file is written that has no room for them. */
export function checkResumable(data: PathRun): void {
  checkGrowth(data, data.settings.method.problemsOf(data.settings, data.tallies), true);
}
