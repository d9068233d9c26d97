import { resultOf, type Result } from '../analysis/result';
import { checkOptions } from '../values/options';
import { parsePath, type Path } from '../values/paths';
import { parseView, VIEW_OPTIONS, type ViewOptions } from './options';

/** The result that a run file holds, as `run` gave it. */
export async function show(file: Path, options?: ViewOptions): Promise<Result> {
  const view = parseView(checkOptions(options, VIEW_OPTIONS));
  const { readRunFile } = await import('../store/file.js');
  return resultOf(await readRunFile(parsePath('a run file', file)), view);
}
