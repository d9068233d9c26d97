import { interpolator } from '../analysis/interpolation';
import { parseView, VIEW_OPTIONS, type ViewOptions } from '../run/options';
import { checkOptions } from '../run/parse';
import { estimatesOf, provenanceOf, type Result } from '../run/result';
import { DEFAULT_ALPHA } from '../run/setup';
import { readRecord } from './record';

export type TableOptions = ViewOptions;

/** The coefficients at any α from the record run, with no sampling. */
export async function table(options?: TableOptions): Promise<Result> {
  const view = parseView(checkOptions(options, VIEW_OPTIONS));
  const { alpha = DEFAULT_ALPHA, flavours = 1, covariance = false } = view;
  const data = await readRecord();
  const at = interpolator(data);
  return {
    alpha: [...alpha],
    ...estimatesOf(
      alpha.map((value) => at(value, flavours)),
      covariance,
    ),
    ...provenanceOf(data, data.settings.alpha, flavours),
  };
}
