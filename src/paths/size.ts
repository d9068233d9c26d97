// The size of a run's file.
import type { Problem } from '../engine/problem';
import type { FileSize } from '../runs/run';
import { sumOf } from '../values/list';
import { sumCount, type Tally } from './tally';

/** A file has each sum in base64, and some text for each tally, sampled α and stream. */
const FILE_BYTES = { sum: (8 * 4) / 3, tally: 2000, alpha: 32, stream: 150 };

export function fileBytesOf(problem: Problem, streams: number): number {
  const { sum, tally, alpha, stream } = FILE_BYTES;
  return sum * sumCount(problem) + tally + alpha * problem.alphas.length + stream * streams;
}

/** About how large the file of this run is. */
export function fileSizeOf({ tallies }: { tallies: readonly Tally[] }): FileSize {
  const bytes = sumOf(tallies.map(({ problem }) => fileBytesOf(problem, 0)));
  const sums = sumOf(tallies.map(({ problem }) => sumCount(problem)));
  return { bytes, outlineBytes: bytes - FILE_BYTES.sum * sums };
}
