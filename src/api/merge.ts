import { resolve } from 'node:path';
import type { Consistency } from '../analysis/consistency';
import type { Result } from '../methods/cluster/types';
import type { AnyResult } from '../methods/table';
import { refuse } from '../values/errors';
import { readOptions } from '../values/options';
import type { Path } from '../values/paths';
import { MERGE_OPTIONS } from './options/commands';
import { FILE_OPTIONS, namingWarnings } from './options/run';
import { checkCall } from './options/shared';
import type { ShowOptions } from './options/types';
import { readView, SHOW_OPTIONS } from './options/view';
import { checkPlot } from './plot';
import { resultOfRun, type KindOf } from './result';
import { parseSource, withSamples, type RunSource } from './source';

/**
 * Where to write a merge, and what to report of it.
 * @example
 * const options: MergeOptions = { out: 'all.json', alpha: 0.5 };
 */
export interface MergeOptions extends ShowOptions {
  /** The run file to write. */
  out?: Path;
}

interface Merging {
  /** How well the files that were added agree. */
  consistency: Consistency;
  /** The files that add nothing to the others. The result at index i is "<result i>". */
  redundant: string[];
}

/**
 * The result of several runs together.
 * @example
 * const { redundant }: MergeResult = await merge(['a.json', 'a.json']);
 */
export interface MergeResult extends Result, Merging {}

/**
 * Combines run files, and counts each of their samples once. For the files of a trap, name the type as for `show`.
 * @example
 * const { A, consistency } = await merge(['a.json', 'b.json'], { out: 'all.json' });
 */
export function merge<Given extends AnyResult>(
  files: readonly Given[],
  options?: MergeOptions,
): Promise<KindOf<Given> & Merging>;
export function merge<Held extends AnyResult = Result>(
  files: readonly (RunSource | AnyResult)[],
  options?: MergeOptions,
): Promise<NoInfer<Held> & Merging>;
export function merge(files: readonly RunSource[], options?: MergeOptions): Promise<MergeResult>;
export async function merge(
  files: readonly (RunSource | AnyResult)[],
  options?: MergeOptions,
): Promise<AnyResult & Merging> {
  if (!Array.isArray(files) || files.length === 0)
    refuse('files', 'an array of one or more paths or results', files);
  const sources = Array.from(files, (file, i) => parseSource('a run file', file, `<result ${i}>`));
  const given = checkCall(options, MERGE_OPTIONS);
  const asked = readView(given, SHOW_OPTIONS);
  const { out } = readOptions(given, FILE_OPTIONS);
  await checkPlot(asked.plot, [out, ...sources.map(({ name }) => name)]);

  // Loaded late, as they bring a schema library.
  const { openCheckpoint } = await import('../store/checkpoint');
  const { mergeFiles } = await import('../store/merge');

  const checkpoint = out === undefined ? undefined : await openCheckpoint(out);
  try {
    const isInput = out !== undefined && sources.some(({ name }) => resolve(name) === resolve(out));
    const output = checkpoint && { path: out!, existing: checkpoint.existing, isInput };
    const { run, warnings, ...merging } = await mergeFiles(sources, output, asked.flavours);
    const result = await resultOfRun(run, asked, () => checkpoint?.save(run));
    warnings.push(...namingWarnings(out), ...result.warnings);
    return withSamples({ ...result, warnings, ...merging }, run);
  } finally {
    await checkpoint?.close();
  }
}
