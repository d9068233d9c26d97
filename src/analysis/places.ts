// Picks the place, for the analysis of its bins.
import { BIN_COUNT } from '../engine/bins';
import type { ProblemOf, RunData, Tally } from '../runs/data';
import type { Place, Settings, SettingsByPlace } from '../runs/settings';
import { chunksOf } from '../runs/tally';
import { InputError } from '../values/errors';
import type { Steps } from '../values/steps';
import type { Contribution } from './measured';
import { headlineVariances } from './plane/coefficients';
import { resultSteps } from './plane/result';
import { doubtfulTallies } from './reliability';
import type { Result, View } from './result';
import { groundStateError, type FittedError } from './sectors/error';
import type { FitOptions } from './sectors/levels';
import { checkLevelsView, levelsResultSteps } from './sectors/result';
import { temperatureShares, traceVariances } from './sectors/shares';
import type { AnyLevelsResult } from './sectors/types';
import { doubtfulTrapTallies, energyVariances, leastExactState } from './trap/resolution';
import { trapResultSteps } from './trap/result';
import type { TrapResult } from './trap/types';
import { checkTrapView } from './trap/view';

export interface ResultByPlace {
  plane: Result;
  trap: TrapResult;
  sectors: AnyLevelsResult;
}

export type AnyResult = ResultByPlace[Place];

/** Each function takes a `summed` run. */
interface AnalysisKind<PlaceSettings extends Settings, PlaceResult> {
  /** Refuses what this run cannot show. It needs no samples, so a run asks before it starts. */
  checkView(data: RunData<PlaceSettings>, view: View): void;
  resultSteps(data: RunData<PlaceSettings>, view: View, options?: FitOptions): Steps<PlaceResult>;
  /** For each value that the run is for, what each tally adds to its variance. Undefined until they have samples. */
  headlineVariances(data: RunData<PlaceSettings>, alpha: number): Contribution[][] | undefined;
  /** The tallies that must grow before the errors can be trusted. */
  doubtfulTallies(data: RunData<PlaceSettings>): Tally[];
  /** Names the value that sets the systematic error, where one can be left out. */
  leastExact?(data: RunData<PlaceSettings>): string;
  /** Equal for the problems that feed the same values. */
  groupOf(problem: ProblemOf<PlaceSettings>): string;
  /** The share of each group in a run of this length, where the variances do not decide that. */
  groupSharesOf?(settings: PlaceSettings, cpuSeconds: number): Map<string, number>;
  /** The error that a run is judged by, where a fit gives it and not the variances. */
  fittedError?(data: RunData<PlaceSettings>, target?: number): Steps<FittedError>;
}

function checkPlaneView(_: RunData, view: View): void {
  const name = (['temperature', 'quantities', 'against'] as const).find((option) => view[option]);
  if (name)
    throw new InputError(
      `${name} is for the run of a trap, and this run is a gas in the plane: eos gives its thermodynamics`,
    );
}

const ANALYSES: { [Name in Place]: AnalysisKind<SettingsByPlace[Name], ResultByPlace[Name]> } = {
  plane: {
    checkView: checkPlaneView,
    resultSteps,
    headlineVariances,
    doubtfulTallies,
    groupOf: () => '',
  },
  trap: {
    checkView: checkTrapView,
    resultSteps: trapResultSteps,
    headlineVariances: energyVariances,
    doubtfulTallies: doubtfulTrapTallies,
    leastExact: leastExactState,
    groupOf: ({ temperature, swaps }) => `${temperature} ${swaps}`,
  },
  sectors: {
    checkView: checkLevelsView,
    resultSteps: levelsResultSteps,
    headlineVariances: traceVariances,
    doubtfulTallies: ({ tallies }) => tallies.filter((tally) => chunksOf(tally) < BIN_COUNT),
    groupOf: ({ temperature }) => String(temperature),
    groupSharesOf: (settings, cpuSeconds) =>
      new Map(
        Array.from(temperatureShares(settings, cpuSeconds), ([temperature, share]) => [
          String(temperature),
          share,
        ]),
      ),
    fittedError: groundStateError,
  },
};

export function analysisOf({ settings }: RunData): AnalysisKind<Settings, AnyResult> {
  return ANALYSES[settings.system.place];
}
