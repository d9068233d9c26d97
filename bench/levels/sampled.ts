// The levels as the samples alone give them, for the checks that compare them with known values.
import { parseLevelsOptions } from '../../dist/api/options/run';
import type { LevelsOptions, LevelsResult } from '../../dist/index';
import { levelsResultSteps } from '../../dist/methods/twisted/result';
import type { TwistedRun } from '../../dist/methods/twisted/run';
import type { AnyLevelsResult } from '../../dist/methods/twisted/types';
import { summed } from '../../dist/paths/sums';
import { execute } from '../../dist/sampling/run';
import { atOnce } from '../../dist/values/steps';

/** As `levels`, but a sector whose level is known exactly is fitted like any other. */
export async function sampledLevels<Result extends AnyLevelsResult = LevelsResult>(
  options: LevelsOptions & { model?: string },
): Promise<Result> {
  const request = {
    ...parseLevelsOptions(options),
    onProgress: undefined,
    onWarning: console.warn,
  };
  const { run } = await execute(request);
  const steps = levelsResultSteps(summed(run as TwistedRun), {}, { fitsKnownLevels: true });
  return atOnce(steps) as Result;
}
