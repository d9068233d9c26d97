import { interpolator } from '../analysis/interpolation';
import { provenanceOf } from '../analysis/provenance';
import { estimatesOf, type Result } from '../analysis/result';
import { DEFAULT_ALPHA } from '../samples/setup';
import { checkOptions } from '../values/options';
import { parseView, VIEW_OPTIONS, type ViewOptions } from './options';

export type TableOptions = ViewOptions;

/** The coefficients at any α from the record run, with no sampling. */
export async function table(options?: TableOptions): Promise<Result> {
  const view = parseView(checkOptions(options, VIEW_OPTIONS));
  const { alpha = DEFAULT_ALPHA, flavours = 1, covariance = false } = view;
  const data = await (await import('../store/file.js')).readRecord();
  const at = interpolator(data, covariance);
  return {
    alpha: [...alpha],
    ...estimatesOf(alpha, (value) => at(value, flavours), covariance),
    ...provenanceOf(data, data.settings.alpha, flavours),
  };
}
