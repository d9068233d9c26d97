// Refuses a run that is too large, before any memory is taken for it.
import type { Problem } from '../engine/problem';
import { InputError } from '../values/errors';
import { sumOf } from '../values/list';
import type { RunData } from './data';
import type { Settings } from './settings';
import { placeOf } from './systems';
import { sumCount } from './tally';

export const MAX_FILE_MEGABYTES = 256;
/** A run takes two to three times the memory of its sums, for the pilot and for snapshots. */
const MAX_SUM_MEGABYTES = 1000;

/** A file has each sum in base64, and some text around each tally. */
const FILE_BYTES = { sum: (8 * 4) / 3, tally: 2000, alpha: 32 };

function fileBytesOf(problem: Problem): number {
  const { sum, tally, alpha } = FILE_BYTES;
  return sum * sumCount(problem) + tally + alpha * problem.alphas.length;
}

/** `problems` has an entry for each tally that the run would hold. */
export function checkRunSize(
  settings: Settings,
  problems: readonly Problem[],
  isSaved: boolean,
): void {
  const bytes = problems.map((problem) => (isSaved ? fileBytesOf(problem) : 8 * sumCount(problem)));
  const megabytes = Math.ceil(sumOf(bytes) / 1e6);
  const [subject, most] = isSaved ? ['file', MAX_FILE_MEGABYTES] : ['sums', MAX_SUM_MEGABYTES];
  if (megabytes <= most) return;
  const alphas = settings.alpha.length > 1 ? [`${settings.alpha.length} values of alpha`] : [];
  const factors = [...placeOf(settings).sizeFactorsOf(settings), ...alphas].join(', ');
  throw new InputError(
    `the run is too large: its ${subject} would take ${megabytes} MB, and the limit is ${most} MB. Reduce one of these: ${factors}`,
  );
}

export interface FileSize {
  bytes: number;
  /** The part that is not sums. */
  outlineBytes: number;
}

/** About how large the file of this run is. */
export function fileSizeOf({ tallies }: RunData): FileSize {
  const bytes = sumOf(tallies.map(({ problem }) => fileBytesOf(problem)));
  const sums = sumOf(tallies.map(({ problem }) => sumCount(problem)));
  return { bytes, outlineBytes: bytes - FILE_BYTES.sum * sums };
}
