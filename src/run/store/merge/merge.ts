import { parseView, VIEW_OPTIONS, type ViewOptions } from '../../options';
import { checkOptions, parsePath, refuse } from '../../parse';
import { resultOf, type Result } from '../../result';
import type { Consistency } from './consistency';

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

const UNLIKELY = 1e-3;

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
  const out = given.out === undefined ? undefined : parsePath('out', given.out);

  // Loaded late, as they bring a schema library.
  const { openCheckpoint } = await import('../checkpoint.js');
  const { mergeFiles } = await import('./files.js');
  const { refuseLoss } = await import('./overwrite.js');

  const checkpoint = out === undefined ? undefined : await openCheckpoint(out);
  try {
    const { data, consistency, redundant, warnings } = await mergeFiles(paths);
    if (checkpoint?.existing) refuseLoss(out!, checkpoint.existing, data);
    if ((consistency.probability ?? 1) < UNLIKELY) {
      warnings.push('the files disagree by more than their errors allow: see χ²');
    }
    const result = resultOf(data, view);
    await checkpoint?.save(data);
    return { ...result, warnings: [...warnings, ...result.warnings], consistency, redundant };
  } finally {
    await checkpoint?.close();
  }
}
