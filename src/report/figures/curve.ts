import { resultSteps } from '../../methods/cluster/result';
import type { ClusterRun } from '../../methods/cluster/run';
import type { Result } from '../../methods/cluster/types';
import { InputError } from '../../values/errors';
import type { Steps } from '../../values/steps';

const CURVE_STEPS = 96;

/** The run on a fine grid through the result's α, or from 0 to 1 if it has one α. Undefined if the run cannot give that grid. */
export function* onFineGrid(
  data: ClusterRun,
  { alpha, options }: Result,
): Steps<Result | undefined> {
  const [low, high] = new Set(alpha).size > 1 ? [Math.min(...alpha), Math.max(...alpha)] : [0, 1];
  const grid = Array.from(
    { length: CURVE_STEPS + 1 },
    (_, k) => low + ((high - low) * k) / CURVE_STEPS,
  );
  try {
    return yield* resultSteps(data, {
      alpha: [...new Set([...grid, ...alpha])],
      flavours: options.flavours ?? 1,
    });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
