import { resolve } from 'node:path';
import { resultOf, type Result } from '../analysis/result';
import { summed } from '../samples/tally';
import type { Consistency } from '../store/merge/consistency';
import { refuse } from '../values/errors';
import { checkOptions } from '../values/options';
import { parseOptionalPath, parsePath, type Path } from '../values/paths';
import { namingWarnings, parseView, VIEW_OPTIONS, type ViewOptions } from './options';

export interface MergeOptions extends ViewOptions {
  /** The run file to write. */
  out?: Path;
}

export interface MergeResult extends Result {
  /** How well the files that were added agree. */
  consistency: Consistency;
  /** The files that add nothing to the others. */
  redundant: string[];
}

/** Combines run files, and counts each of their chunks once. */
export async function merge(files: readonly Path[], options?: MergeOptions): Promise<MergeResult> {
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
    const { data, consistency, redundant, warnings } = await mergeFiles(
      paths,
      checkpoint?.existing,
      view.flavours,
    );
    const total = summed(data);
    const isInput = out !== undefined && paths.some((path) => resolve(path) === resolve(out));
    if (checkpoint?.existing) refuseLoss(out!, checkpoint.existing, total, isInput);
    warnings.push(...namingWarnings(out));
    const result = resultOf(total, view);
    await checkpoint?.save(data);
    return { ...result, warnings: [...warnings, ...result.warnings], consistency, redundant };
  } finally {
    await checkpoint?.close();
  }
}
