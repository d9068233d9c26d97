import { resolve } from 'node:path';
import { resultSteps, type Result } from '../analysis/result';
import { summed } from '../samples/tally';
import type { Consistency } from '../store/merge/consistency';
import { refuse } from '../values/errors';
import { checkOptions } from '../values/options';
import { parseOptionalPath, type Path } from '../values/paths';
import { inTurns } from '../values/steps';
import { namingWarnings, parseView, VIEW_OPTIONS, type ViewOptions } from './options';
import { checkPlot, parsePlot, plotResult } from './plot';
import { parseSource, withSamples, type RunSource } from './source';

export interface MergeOptions extends ViewOptions {
  /** The run file to write. */
  out?: Path;
}

export interface MergeResult extends Result {
  /** How well the files that were added agree. */
  consistency: Consistency;
  /** The files that add nothing to the others. The result at index i is "<result i>". */
  redundant: string[];
}

/** Combines run files, and counts each of their chunks once. */
export async function merge(
  files: readonly RunSource[],
  options?: MergeOptions,
): Promise<MergeResult> {
  if (!Array.isArray(files) || files.length === 0)
    refuse('files', 'an array of one or more paths or results', files);
  const sources = Array.from(files, (file, i) => parseSource('a run file', file, `<result ${i}>`));
  const given = checkOptions(options, [...VIEW_OPTIONS, 'out']);
  const view = parseView(given);
  const out = parseOptionalPath('out', given.out);
  const plot = parsePlot(given.plot, [out, ...sources.map(({ name }) => name)]);
  if (plot) await checkPlot(plot);

  // Loaded late, as they bring a schema library.
  const { openCheckpoint } = await import('../store/checkpoint');
  const { mergeFiles } = await import('../store/merge/files');
  const { refuseLoss } = await import('../store/merge/overwrite');

  const checkpoint = out === undefined ? undefined : await openCheckpoint(out);
  try {
    const { data, consistency, redundant, warnings } = await mergeFiles(
      sources,
      checkpoint?.existing,
      view.flavours,
    );
    const total = summed(data);
    const isInput = out !== undefined && sources.some(({ name }) => resolve(name) === resolve(out));
    if (checkpoint?.existing) refuseLoss(out!, checkpoint.existing, total, isInput);
    warnings.push(...namingWarnings(out));
    const result = await inTurns(resultSteps(total, view));
    await checkpoint?.save(data);
    await plotResult(plot, total, result);
    warnings.push(...result.warnings);
    return withSamples({ ...result, warnings, consistency, redundant }, data);
  } finally {
    await checkpoint?.close();
  }
}
