import { resultOf, type Result } from '../analysis/result';
import type { Consistency } from '../store/merge/consistency';
import { checkOptions, parseOptionalPath, parsePath, refuse } from '../values/parse';
import { parseView, VIEW_OPTIONS, type ViewOptions } from './options';

export interface MergeOptions extends ViewOptions {
  /** The run file to write. */
  out?: string;
}

export interface MergeResult extends Result {
  /** How well the files that were added agree. */
  consistency: Consistency;
  /** The files that add nothing to the others. */
  redundant: string[];
}

/** Combines run files, and counts each of their chunks once. */
export async function merge(
  files: readonly string[],
  options?: MergeOptions,
): Promise<MergeResult> {
  if (!Array.isArray(files) || files.length === 0)
    refuse('files', 'an array of one or more paths', files);
  const paths = Array.from(files, (file) => parsePath('a run file', file));
  const given = checkOptions(options, [...VIEW_OPTIONS, 'out']);
  const view = parseView(given);
  const out = parseOptionalPath('out', given.out);

  // Loaded late, as they bring a schema library.
  const { openCheckpoint } = await import('../store/checkpoint.js');
  const { mergeFiles } = await import('../store/merge/files.js');
  const { refuseLoss } = await import('../store/merge/overwrite.js');

  const checkpoint = out === undefined ? undefined : await openCheckpoint(out);
  try {
    const { data, consistency, redundant, warnings } = await mergeFiles(paths);
    if (checkpoint?.existing) refuseLoss(out!, checkpoint.existing, data);
    const result = resultOf(data, view);
    await checkpoint?.save(data);
    return { ...result, warnings: [...warnings, ...result.warnings], consistency, redundant };
  } finally {
    await checkpoint?.close();
  }
}
