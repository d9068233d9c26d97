import { optionsOf } from '../analysis/provenance';
import { resultSteps, type Result } from '../analysis/result';
import { defaultAlphas } from '../samples/grid';
import { readRecord } from '../store/record';
import { checkOptions } from '../values/options';
import { inTurns } from '../values/steps';
import { parseView, VIEW_OPTIONS, type ViewOptions } from './options';
import { parsePlot, plotResult } from './plot';
import { withSamples } from './source';

export type TableOptions = ViewOptions;

/** The coefficients at any α from the record run, with no sampling. */
export async function table(options?: TableOptions): Promise<Result> {
  const given = checkOptions(options, VIEW_OPTIONS);
  const { alpha = defaultAlphas(), flavours = 1, covariance } = parseView(given);
  const plot = parsePlot(given.plot);
  const data = await readRecord();
  const result = await inTurns(resultSteps(data, { alpha, flavours, covariance }));
  result.options = optionsOf(data, data.settings.alpha, flavours);
  await plotResult(plot, data, result);
  return withSamples(result, data);
}
