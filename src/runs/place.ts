import type { Options } from '../values/options';
import type { ProblemOf, Tally } from './data';
import type { FlatSettings, Settings, Statistics } from './settings';

export type Command = 'run' | 'trap' | 'levels';

/** What the runs need to know of one place, with any statistics. */
export interface PlaceKind<OwnSettings extends Settings> {
  /** The command that samples it. */
  command: Command;
  /** These options give the fields of the place, and any of them names it. */
  options: Options<FlatSettings>;
  /** As in "a.json, which has …". */
  describe(system: OwnSettings['system']): string;
  /** Fills in the defaults, and refuses settings that do not fit together. */
  settingsFrom(statistics: Statistics, given: FlatSettings & { seed: number }): OwnSettings;
  /** How a file's settings change with those `given`, where they may. What else differs is refused. */
  widened(given: FlatSettings, stored: OwnSettings): FlatSettings;
  /** What else must be equal for two runs to merge. */
  methodOf(settings: OwnSettings): Record<string, unknown>;
  /** Refuses to sample what could give nothing. `show` and `merge` do not ask, so a file always opens. */
  checkFocus?(settings: OwnSettings): void;
  /** The part of a resumed run that gets its time, where the `given` settings name one. */
  focusOf?(settings: OwnSettings, given: FlatSettings): OwnSettings;
  /** The settings of the whole run, where a `focus` brings some of its own. */
  holding?(settings: OwnSettings, focus: OwnSettings): OwnSettings;
  /** What a run samples, in the order in which it holds its tallies. A resumed run already has the `held` ones. */
  problemsOf(
    settings: OwnSettings,
    held?: readonly Tally<ProblemOf<OwnSettings>>[],
  ): ProblemOf<OwnSettings>[];
  /** The options other than alpha that set the size of a run, as a message names them. */
  sizeFactorsOf(settings: OwnSettings): string[];
  /** The α that a problem must sample for the run to report these. */
  alphasToSample(
    settings: OwnSettings,
    problem: ProblemOf<OwnSettings>,
    alpha: readonly number[],
  ): readonly number[];
  /** Whether a merge has every α of its inputs. If not, it has those that they share, and interpolates. */
  keepsEveryAlpha: boolean;
  /** Whether the run's tallies also give the α that they did not sample, from a histogram. */
  hasHistograms(settings: OwnSettings): boolean;
  /** Why a stored problem cannot belong to a run with these settings, if it cannot. */
  faultOf(settings: OwnSettings, problem: ProblemOf<OwnSettings>): string | undefined;
}
