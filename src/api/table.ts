import { usualSamplingOf } from '../engine/weighing/table';
import { resultSteps } from '../methods/cluster/result';
import type { Result } from '../methods/cluster/types';
import { optionsOf } from '../paths/provenance';
import { readShippedRun } from '../store/shipped';
import { readOptions } from '../values/options';
import { inTurns } from '../values/steps';
import { TABLE_OPTIONS } from './options/commands';
import { checkCall, SHIPPED_MODEL_OPTIONS } from './options/shared';
import type { ViewOptions } from './options/types';
import { readView, viewOf } from './options/view';
import { checkPlot, plotResult } from './plot';
import { withSamples } from './source';

/**
 * What to report of the record.
 * @example
 * const options: TableOptions = { theta: 'pi/3', covariance: true };
 */
export interface TableOptions extends ViewOptions {
  /** "ising" or "fibonacci": the shipped run of those non-abelian anyons, in place of the record. */
  model?: string;
}

/**
 * The coefficients at any α from the record run, with no sampling.
 * @example
 * const { A } = await table({ alpha: '1/3' });
 */
export async function table(options?: TableOptions): Promise<Result> {
  const given = checkCall(options, TABLE_OPTIONS);
  const [asked, { model }] = [readView(given), readOptions(given, SHIPPED_MODEL_OPTIONS)];
  await checkPlot(asked.plot);
  const data = await readShippedRun(model);
  const view = viewOf(asked, data);
  const { alpha } = usualSamplingOf(data.settings.system);
  const result = await inTurns(resultSteps(data, { alpha, ...view }));
  result.options = optionsOf(data, { flavours: view.flavours ?? 1 });
  await plotResult(view, data, result);
  return withSamples(result, data);
}
