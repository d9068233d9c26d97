import { resultSteps } from '../../methods/cluster/result';
import type { ClusterRun } from '../../methods/cluster/run';
import type { Result } from '../../methods/cluster/types';
import { InputError } from '../../values/errors';
import type { Steps } from '../../values/steps';
import { evenGrid } from '../study';

const CURVE_STEPS = 96;

/** The run on a fine grid through the result's α, or from 0 to 1 if it has one α. Undefined if the run cannot give that grid. */
export function* onFineGrid(
  data: ClusterRun,
  { alpha, options }: Result,
): Steps<Result | undefined> {
  const [low, high] = new Set(alpha).size > 1 ? [Math.min(...alpha), Math.max(...alpha)] : [0, 1];
  const grid = evenGrid(CURVE_STEPS, high - low).map((step) => low + step);
  const view = { alpha: [...new Set([...grid, ...alpha])], flavours: options.flavours ?? 1 };
  try {
    return yield* resultSteps(data, view);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
