import type { Result } from '../methods/cluster/types';
import type { AnyResult } from '../methods/table';
import { checkCall } from './options/shared';
import type { ShowOptions } from './options/types';
import { readView, SHOW_OPTIONS } from './options/view';
import { checkPlot } from './plot';
import { resultOfRun, type KindOf } from './result';
import { dataOf, parseSource, withSamples, type RunSource } from './source';

/**
 * The result that a run file holds, as `run` or `trap` gave it. For the file of a trap, name the type.
 * @example
 * const { A } = await show('a4.json', { alpha: '1/3' });
 * const { energy } = await show<TrapResult>('trap.json');
 */
export function show<Given extends AnyResult>(
  run: Given,
  options?: ShowOptions,
): Promise<KindOf<Given>>;
export function show<Held extends AnyResult = Result>(
  run: RunSource | AnyResult,
  options?: ShowOptions,
): Promise<NoInfer<Held>>;
export function show(run: RunSource, options?: ShowOptions): Promise<Result>;
export async function show(run: RunSource | AnyResult, options?: ShowOptions): Promise<AnyResult> {
  const asked = readView(checkCall(options, SHOW_OPTIONS), SHOW_OPTIONS);
  const source = parseSource('a run file', run);
  await checkPlot(asked.plot, [source.name]);
  const data = await dataOf(source);
  return withSamples(await resultOfRun(data, asked), data);
}
