import { parseView, VIEW_OPTIONS, type ViewOptions } from '../options';
import { checkOptions } from '../parse';
import { resultOf, type Result } from '../result';

/** The result that a run file holds, as `run` gave it. */
export async function show(file: string, options?: ViewOptions): Promise<Result> {
  const view = parseView(checkOptions(options, VIEW_OPTIONS));
  const { readRunFile } = await import('./file.js');
  return resultOf(await readRunFile(file), view);
}
