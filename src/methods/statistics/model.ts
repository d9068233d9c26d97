// How the methods treat non-abelian anyons.
import { spinOf } from '../../combinatorics/multiplets';
import type { NonAbelian } from '../../systems/system';
import { controlledMean, fillsEveryBin } from '../cluster/control';
import { roughDepthOf } from '../trap/anyons';
import { totalOf } from '../trap/sums';
import type { LevelsResult, ModelLevelsResult } from '../twisted/types';
import type { Treatment } from './kind';

/** In a state that is deeper than this, the systematic error swamps Z. */
const DEEPEST_BRAID = 14;

function withTotalSpins(result: LevelsResult): ModelLevelsResult {
  return {
    ...result,
    groundState: result.groundState.map(({ alpha, multiplet, ...others }) => ({
      alpha,
      totalSpin: multiplet && spinOf(multiplet),
      ...others,
    })),
    levels: result.levels.map(({ alpha, multiplet, ...others }) => ({
      alpha,
      totalSpin: spinOf(multiplet),
      ...others,
    })),
  };
}

export const MODEL_TREATMENT: Treatment<NonAbelian> = {
  meanOf: controlledMean,
  usesRecord: fillsEveryBin,
  // Beside a kink, the bound can be far above the noise.
  warnedFolding: 2,

  // These anyons have only `count`, which has no series and resolves less.
  usualWarmth: 2,
  isWithinSeries: () => true,
  exceedsSystematics: (trapped, temperature, alpha) =>
    roughDepthOf(trapped, temperature, alpha) <= DEEPEST_BRAID,
  depthOfAnHour: () => 9,

  usualLevelAlphas: () => [0],
  // Multilevel sampling gains most where it is cold, and one temperature tells the fit nearly all.
  spreadOf: () => ({ offset: 1.9, growth: 0.2, width: 0.8, leastWarmWeight: 0.02 }),
  sideOf: (_, multiplet) => ({ side: Math.floor(spinOf(multiplet)), sign: 1 }),
  // The trace of a braid includes the character, so each partition needs a separate multiple of the control variate.
  characterOf: () => 1,
  traceOf: (parts, controlled) => totalOf(parts.map((part) => controlled([part]))),
  // That trace can be as large as that of free particles.
  traceSizesOf: (_, free) => free,
  namedLevels: withTotalSpins,

  usualEosAlphas: (ofRun) => ofRun,
  fractionCountOf: () => undefined,
  referenceOf: ({ model }) => model,
  // No run of these anyons has a high order, so abelian gases with d flavours stand in for one.
  standInAlphas: [1 / 8, 1 / 4, 1 / 2, 3 / 4],
  secondExcessOf: () => undefined,
  averageFieldAlphaOf: () => undefined,
};
