import { interpolator } from '../analysis/interpolation';
import { provenanceOf } from '../analysis/provenance';
import { estimatesOf, type Result } from '../analysis/result';
import { DEFAULT_ALPHA } from '../samples/setup';
import { readRecord } from '../store/record';
import { checkOptions } from '../values/options';
import { inTurns } from '../values/steps';
import { parseView, VIEW_OPTIONS, type ViewOptions } from './options';

export type TableOptions = ViewOptions;

/** The coefficients at any α from the record run, with no sampling. */
export async function table(options?: TableOptions): Promise<Result> {
  const view = parseView(checkOptions(options, VIEW_OPTIONS));
  const { alpha = DEFAULT_ALPHA, flavours = 1, covariance = false } = view;
  const data = await readRecord();
  const at = await inTurns(interpolator(data, covariance));
  return {
    alpha: [...alpha],
    ...(await inTurns(estimatesOf(alpha, (value) => at(value, flavours), covariance))),
    ...(await inTurns(provenanceOf(data, data.settings.alpha, flavours))),
  };
}
