import { resultOf, type Result } from '../analysis/result';
import { checkOptions, parsePath } from '../values/parse';
import { parseView, VIEW_OPTIONS, type ViewOptions } from './options';

/** The result that a run file holds, as `run` gave it. */
export async function show(file: string, options?: ViewOptions): Promise<Result> {
  const view = parseView(checkOptions(options, VIEW_OPTIONS));
  const { readRunFile } = await import('../store/file.js');
  return resultOf(await readRunFile(parsePath('a run file', file)), view);
}
