import { resultSteps, type Result } from '../analysis/result';
import { summed } from '../samples/tally';
import { checkOptions } from '../values/options';
import { inTurns } from '../values/steps';
import { parseView, VIEW_OPTIONS, type ViewOptions } from './options';
import { parsePlot, plotResult } from './plot';
import { parseSource, withSamples, type RunSource } from './source';

/** The result that a run file holds, as `run` gave it. */
export async function show(run: RunSource, options?: ViewOptions): Promise<Result> {
  const given = checkOptions(options, VIEW_OPTIONS);
  const view = parseView(given);
  const source = parseSource('a run file', run);
  const plot = parsePlot(given.plot, [source.name]);
  const { readSource } = await import('../store/file');
  const data = await readSource(source);
  const total = summed(data);
  const result = await inTurns(resultSteps(total, view));
  await plotResult(plot, total, result);
  return withSamples(result, data);
}
