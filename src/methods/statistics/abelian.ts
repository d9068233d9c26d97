// How the methods treat abelian anyons.
import { meanOfBins } from '../../analysis/bins';
import { characterOf } from '../../combinatorics/multiplets';
import { DEEPEST, depthOf } from '../../engine/trap/ideal';
import { BY_PHASES } from '../../engine/weighing/abelian';
import { weighingOf } from '../../engine/weighing/table';
import { samplesByBin } from '../../paths/tally';
import { MIRROR } from '../../systems/statistics/symmetry';
import type { Mixture, SingleSpecies } from '../../systems/system';
import { exclusionExcess } from '../../theory/exclusion';
import { foldAlpha } from '../../values/angles';
import { LEAST_RESOLUTION, type Treatment } from './kind';

/** With no α given, a run of levels has the twelfths up to this many particles, and else only semions. */
const MOST_WITH_GRID = 4;

const SPREADS = {
  smooth: { offset: 0, growth: 0.4, width: 2, leastWarmWeight: 0.1 },
  count: { offset: 0, growth: 0.25, width: 1.25, leastWarmWeight: 0.03 },
};

export const SINGLE_TREATMENT: Treatment<SingleSpecies | Mixture> = {
  meanOf: (tally, sums) => ({ ...meanOfBins(sums, samplesByBin(tally)), knownError: 0 }),
  usesRecord: () => false,
  warnedFolding: Infinity,

  usualWarmth: 1,
  isWithinSeries: ({ particles }, temperature, alpha) =>
    depthOf(particles, temperature, foldAlpha(alpha)) <= DEEPEST,
  exceedsSystematics({ particles }, temperature, alpha) {
    // Above α = ½, Z is what is left when the terms of 1 − α cancel.
    const cancelled =
      depthOf(particles, temperature, alpha) - depthOf(particles, temperature, foldAlpha(alpha));
    return Math.exp(-cancelled) > LEAST_RESOLUTION * BY_PHASES.trapAllowanceAt(alpha);
  },
  // The cost grows far sooner above α = ½, so only there does it set a limit.
  depthOfAnHour: (alpha) => (alpha <= 0.5 ? Infinity : 15),

  usualLevelAlphas: (particles) =>
    particles <= MOST_WITH_GRID ? Array.from({ length: 13 }, (_, k) => k / 12) : [0.5],
  spreadOf: (estimator) => SPREADS[estimator],
  sideOf(problem, _, alpha) {
    // Under α → 1 − α a multiplet becomes its transpose, and L becomes −L, as it does under α → −α.
    const isImage = MIRROR.isImage(alpha);
    const isMirrored = alpha < 0 ? !isImage : isImage;
    return {
      side: isImage ? weighingOf(problem).sideCountOf(problem) - 1 : 0,
      sign: isMirrored ? -1 : 1,
    };
  },
  characterOf,
  traceSizesOf: (sampled) => sampled,
  traceOf: (parts, controlled) => controlled(parts),
  namedLevels: (result) => result,

  usualEosAlphas: () => undefined,
  fractionCountOf: () => undefined,
  referenceOf: () => 'record',
  standInAlphas: [],
  secondExcessOf: exclusionExcess,
  averageFieldAlphaOf: (alpha) => alpha,
};

export const MIXTURE_TREATMENT: Treatment<Mixture> = {
  ...SINGLE_TREATMENT,
  fractionCountOf: ({ masses }) => masses.length,
  referenceOf: () => undefined,
};
