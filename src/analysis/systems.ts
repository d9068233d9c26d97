// Picks the kind of system, for the analysis of its bins.
import type { Problem } from '../engine/problem';
import type { RunData, Tally } from '../runs/data';
import type { Kind, Settings, SettingsByKind } from '../runs/settings';
import { describeSystem } from '../runs/systems/table';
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

export interface ResultByKind {
  gas: Result;
  mixture: Result;
  trap: TrapResult;
}

export type AnyResult = ResultByKind[Kind];

/** Each function takes a `summed` run. */
interface AnalysisKind<OwnSettings, OwnResult> {
  /** Refuses what this run cannot show. It needs no samples, so a run asks before it starts. */
  checkView(data: RunData<OwnSettings>, view: View): void;
  resultSteps(data: RunData<OwnSettings>, view: View): Steps<OwnResult>;
  /** For each value that the run is for, what each tally adds to its variance. Undefined until they have samples. */
  headlineVariances(data: RunData<OwnSettings>, alpha: number): Contribution[][] | undefined;
  /** Those that must grow before the errors can be trusted. */
  doubtfulTallies(data: RunData<OwnSettings>): Tally[];
  /** Names the value that sets the systematic error, where one can be left out. */
  leastExact?(data: RunData<OwnSettings>): string;
  /** Equal for the problems that feed the same values. */
  groupOf(problem: Problem): string;
}

function checkPlaneView({ settings }: RunData, view: View): void {
  const name = (['temperature', 'quantities', 'against'] as const).find((own) => view[own]);
  if (name)
    throw new InputError(
      `${name} is for the run of a trap, and this has ${describeSystem(settings)}`,
    );
}

const PLANE = {
  checkView: checkPlaneView,
  resultSteps,
  headlineVariances,
  doubtfulTallies,
  groupOf: (): string => '',
};

const KINDS: { [Name in Kind]: AnalysisKind<SettingsByKind[Name], ResultByKind[Name]> } = {
  gas: PLANE,
  mixture: PLANE,
  trap: {
    checkView: checkTrapView,
    resultSteps: trapResultSteps,
    headlineVariances: energyVariances,
    doubtfulTallies: doubtfulTrapTallies,
    leastExact: leastExactState,
    groupOf: ({ system }) => JSON.stringify(system),
  },
};

export function analysisOf({ settings }: RunData): AnalysisKind<Settings, AnyResult> {
  return KINDS[settings.system.kind];
}
