import { resultSteps } from '../analysis/plane/result';
import { optionsOf } from '../analysis/provenance';
import type { Result } from '../analysis/result';
import { defaultAlphas } from '../runs/statistics/grid';
import { readRecord } from '../store/record';
import { inTurns } from '../values/steps';
import { checkCall } from './options/shared';
import type { ViewOptions } from './options/types';
import { readView, VIEW_OPTIONS } from './options/view';
import { checkPlot, plotResult } from './plot';
import { withSamples } from './source';

/**
 * What to report of the record.
 * @example
 * const options: TableOptions = { theta: 'pi/3', covariance: true };
 */
export type TableOptions = ViewOptions;

/**
 * The coefficients at any α from the record run, with no sampling.
 * @example
 * const { A } = await table({ alpha: '1/3' });
 */
export async function table(options?: TableOptions): Promise<Result> {
  const view = readView(checkCall(options, VIEW_OPTIONS));
  await checkPlot(view.plot);
  const data = await readRecord();
  const result = await inTurns(resultSteps(data, { alpha: defaultAlphas(), ...view }));
  result.options = optionsOf(data, { flavours: view.flavours ?? 1 });
  await plotResult(view, data, result);
  return withSamples(result, data);
}
