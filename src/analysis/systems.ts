// Picks the kind of system, for the analysis of its bins.
import type { RunData } from '../runs/data';
import type { Kind, Settings, SettingsByKind } from '../runs/settings';
import type { Steps } from '../values/steps';
import type { Contribution } from './measured';
import { headlineVariances } from './plane/coefficients';
import { resultSteps } from './plane/result';
import type { Result, View } from './result';

/** Each function takes a `summed` run. */
interface AnalysisKind<OwnSettings> {
  resultSteps(data: RunData<OwnSettings>, view: View): Steps<Result>;
  /** For each value that the run is for, what each tally adds to its variance. Undefined until they have samples. */
  headlineVariances(data: RunData<OwnSettings>, alpha: number): Contribution[][] | undefined;
}

const KINDS: { [Name in Kind]: AnalysisKind<SettingsByKind[Name]> } = {
  gas: { resultSteps, headlineVariances },
  mixture: { resultSteps, headlineVariances },
};

export function analysisOf({ settings }: RunData): AnalysisKind<Settings> {
  return KINDS[settings.system.kind];
}
