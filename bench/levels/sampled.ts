// The levels as the samples alone give them, for the checks that compare them with known values.
import { levelsResultSteps } from '../../dist/analysis/sectors/result';
import type { AnyLevelsResult } from '../../dist/analysis/sectors/types';
import { parseLevelsOptions } from '../../dist/api/options/run';
import type { LevelsOptions, LevelsResult } from '../../dist/index';
import type { SectorRun } from '../../dist/runs/data';
import { summed } from '../../dist/runs/sums';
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
  const { data } = await execute(request);
  const steps = levelsResultSteps(summed(data) as SectorRun, {}, { fitsKnownLevels: true });
  return atOnce(steps) as Result;
}
