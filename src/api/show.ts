import { resultSteps, type Result } from '../analysis/result';
import { summed } from '../samples/tally';
import { checkOptions } from '../values/options';
import { inTurns } from '../values/steps';
import { parseView, VIEW_OPTIONS, type ViewOptions } from './options';
import { parseSource, withSamples, type RunSource } from './source';

/** The result that a run file holds, as `run` gave it. */
export async function show(run: RunSource, options?: ViewOptions): Promise<Result> {
  const view = parseView(checkOptions(options, VIEW_OPTIONS));
  const { readSource } = await import('../store/file');
  const data = await readSource(parseSource('a run file', run));
  return withSamples(await inTurns(resultSteps(summed(data), view)), data);
}
