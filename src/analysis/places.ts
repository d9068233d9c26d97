// Picks the place, for the analysis of its bins.
import type { ProblemOf, RunData, Tally } from '../runs/data';
import type { Place, Settings, SettingsByPlace } from '../runs/settings';
import { InputError } from '../values/errors';
import type { Steps } from '../values/steps';
import type { Contribution } from './measured';
import { headlineVariances } from './plane/coefficients';
import { resultSteps } from './plane/result';
import { doubtfulTallies } from './reliability';
import type { Result, View } from './result';
import { doubtfulTrapTallies, energyVariances, leastExactState } from './trap/resolution';
import { trapResultSteps } from './trap/result';
import type { TrapResult } from './trap/types';
import { checkTrapView } from './trap/view';

export interface ResultByPlace {
  plane: Result;
  trap: TrapResult;
}

export type AnyResult = ResultByPlace[Place];

/** Each function takes a `summed` run. */
interface AnalysisKind<OwnSettings extends Settings, OwnResult> {
  /** Refuses what this run cannot show. It needs no samples, so a run asks before it starts. */
  checkView(data: RunData<OwnSettings>, view: View): void;
  resultSteps(data: RunData<OwnSettings>, view: View): Steps<OwnResult>;
  /** For each value that the run is for, what each tally adds to its variance. Undefined until they have samples. */
  headlineVariances(data: RunData<OwnSettings>, alpha: number): Contribution[][] | undefined;
  /** The tallies that must grow before the errors can be trusted. */
  doubtfulTallies(data: RunData<OwnSettings>): Tally[];
  /** Names the value that sets the systematic error, where one can be left out. */
  leastExact?(data: RunData<OwnSettings>): string;
  /** Equal for the problems that feed the same values. */
  groupOf(problem: ProblemOf<OwnSettings>): string;
}

function checkPlaneView(_: RunData, view: View): void {
  const name = (['temperature', 'quantities', 'against'] as const).find((own) => view[own]);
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
};

export function analysisOf({ settings }: RunData): AnalysisKind<Settings, AnyResult> {
  return ANALYSES[settings.system.place];
}
