// From the bins of twisted paths to the result of `levels`.
import { isDeepStrictEqual } from 'node:util';
import { SampledAlphas } from '../../engine/alphas';
import { BIN_COUNT, CHUNK_SAMPLES } from '../../engine/bins';
import { provenanceOf } from '../../paths/provenance';
import { filledBins } from '../../paths/tally';
import { checkViewOfLevels } from '../../runs/refusals';
import type { View } from '../../runs/run';
import { chiSquaredTail } from '../../theory/tails';
import { someOf } from '../../values/list';
import { fractionText } from '../../values/number';
import { announce } from '../../values/status';
import { mapSteps, type Steps } from '../../values/steps';
import { treatmentOf } from '../statistics/table';
import { anyonsOf } from '../trap/anyons';
import {
  fitCandidate,
  fitNearGround,
  fittedTallySets,
  groundStateOf,
  type FitOptions,
  type FittedSector,
  type LevelsAtAlpha,
} from './levels';
import type { TwistedRun } from './run';
import { sampledLevelAlphas } from './settings';
import type {
  AnyLevelsResult,
  GroundState,
  Level,
  LevelsRepeatOptions,
  LevelsResult,
} from './types';

/** A run warns if any of its fits has a χ² that is less likely than this, for their number. */
const UNLIKELY = 1e-3;

export function checkLevelsView({ settings }: TwistedRun, view: View): void {
  const sampled = SampledAlphas.covering(settings.system.statistics, settings.alpha);
  const asked = sampledLevelAlphas(anyonsOf(settings), view.alpha ?? []);
  const missing = asked.find((alpha) => !sampled.gives(alpha));
  checkViewOfLevels(settings, view, missing);
}

function levelsOf(alpha: number, sectors: readonly FittedSector[]): Level[] {
  return sectors
    .filter(({ upper }) => upper < Infinity)
    .map(({ multiplet, angularMomentum, lower, upper }) => ({
      alpha,
      multiplet: [...multiplet],
      angularMomentum,
      lower,
      upper,
    }))
    .sort((a, b) => a.lower + a.upper - b.lower - b.upper);
}

const alphasText = (alphas: readonly number[]): string =>
  `alpha ${someOf([...new Set(alphas)].map(fractionText))}`;

/** The free weights absorb some degrees of freedom, so this test is on the lenient side. */
function misfitWarnings(alphas: readonly number[], fits: readonly FittedSector[][]): string[] {
  const count = fits.flat().length;
  const isBad = ({ chiSquared, dataCount }: FittedSector): boolean =>
    dataCount > 0 && chiSquaredTail(chiSquared, dataCount - 1) < UNLIKELY / count;
  const bad = alphas.filter((_, k) => fits[k].some(isBad));
  if (bad.length === 0) return [];
  return [
    `at ${alphasText(bad)} no spectrum fits all the temperatures of some sector, so the intervals may be too narrow: run longer`,
  ];
}

function* lengthWarnings(data: TwistedRun, grounds: readonly GroundState[]): Steps<string[]> {
  const sampled = sampledLevelAlphas(
    anyonsOf(data.settings),
    grounds.map(({ alpha }) => alpha),
  );
  const isShort = (alpha: number): boolean => {
    const tallies = fittedTallySets(data, alpha).flat();
    return tallies.length === 0 || tallies.some((tally) => filledBins(tally) < BIN_COUNT);
  };
  if ((yield* mapSteps(sampled, isShort)).includes(true)) {
    return [
      `the run was too short for reliable intervals: run longer, or with --samples ${BIN_COUNT * CHUNK_SAMPLES} or more`,
    ];
  }
  const open = grounds.filter(({ upper }) => upper === null).map(({ alpha }) => alpha);
  return open.length > 0
    ? [`at ${alphasText(open)} the run bounds no level from above: run longer`]
    : [];
}

/** The ground states come first, so that a run that is out of time has at least those. */
function* fitsAt(
  data: TwistedRun,
  alphas: readonly number[],
  options: FitOptions = {},
): Steps<{ fits: FittedSector[][]; warnings: string[] }> {
  const announceFit = (subject: string, done: number): void => {
    if (alphas.length > 1)
      announce(`fitting ${subject}: ${done} of ${alphas.length} values of alpha done`);
  };
  const grounds: LevelsAtAlpha[] = [];
  for (const alpha of alphas) {
    announceFit('the ground state', grounds.length);
    grounds.push(yield* fitNearGround(data, alpha, options));
  }
  const unfitted = alphas.filter((_, k) => grounds[k].isCutShort);
  let isComplete = unfitted.length === 0;
  for (const [k, { fitted, excited }] of grounds.entries()) {
    announceFit('the higher levels', k);
    for (const candidate of excited) {
      isComplete &&= !options.isOutOfTime?.();
      if (!isComplete) break;
      fitted.push(fitCandidate(data.settings.particles, candidate));
      yield;
    }
  }
  const missing =
    unfitted.length > 0
      ? `the higher levels, or the ground state at ${alphasText(unfitted)}`
      : 'all the higher levels';
  const warnings = isComplete
    ? []
    : [`the interruption left no time to fit ${missing}: if the run was saved, "show" fits them`];
  return { fits: grounds.map(({ fitted }) => fitted), warnings };
}

export function* levelsResultSteps(
  data: TwistedRun,
  view: View = {},
  options?: FitOptions,
): Steps<AnyLevelsResult> {
  const { system, particles, flavours, ladder, alpha: runAlpha } = data.settings;
  const { alpha = runAlpha } = view;
  const { fits, warnings } = yield* fitsAt(data, alpha, options);
  const groundState = alpha.map((at, k) => groundStateOf(particles, at, fits[k]));
  if (warnings.length === 0) warnings.push(...(yield* lengthWarnings(data, groundState)));
  const provenance = provenanceOf<LevelsRepeatOptions>(data, { alpha });
  // The temperatures and the paths follow from all the α of the run.
  const isPart = data.tallies.length > 0 && !isDeepStrictEqual(alpha, runAlpha);
  const result: LevelsResult = {
    particles,
    flavours,
    alpha: [...alpha],
    temperature: [...ladder],
    groundState,
    levels: alpha.flatMap((at, k) => levelsOf(at, fits[k])),
    ...provenance,
    options: { ...provenance.options, ...(isPart && { sampledAlpha: [...runAlpha] }) },
    warnings: [...warnings, ...misfitWarnings(alpha, fits)],
  };
  return treatmentOf(system).namedLevels(result);
}
