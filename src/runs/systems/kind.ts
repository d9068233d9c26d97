import type { Problem } from '../../engine/problem';
import type { Options } from '../../values/options';
import type { Tally } from '../data';
import type { FlatSettings, Settings } from '../settings';

/** The commands and options that not every kind of system can serve, as messages name them. */
export type Feature =
  | 'fit'
  | 'eos'
  | 'order'
  | 'partition'
  | 'a mixture'
  | 'area'
  | 'flavours'
  | 'diagrams'
  | 'line'
  | 'placement box'
  | 'trap'
  | 'temperature'
  | 'compare'
  | 'fractions';

export type Command = 'run' | 'trap';

/** What the runs need to know of one kind of system. */
export interface SystemKind<OwnSettings extends Settings> {
  /** As in "fit cannot serve a mixture". */
  noun: string;
  /** The one that samples it. */
  command: Command;
  /** They give the fields of its system, and any of them names this kind. */
  options: Options<FlatSettings>;
  /** True, or else why not or what to do instead. */
  serves: Record<Feature, true | string>;
  /** As in "a.json, which has …". */
  describe(system: OwnSettings['system']): string;
  /** Fills in the defaults, and refuses settings that do not fit together. */
  settingsFrom(given: FlatSettings & { seed: number }): OwnSettings;
  /** How a file's settings change with those `given`, where they may. What else differs is refused. */
  widened(given: FlatSettings, stored: OwnSettings): FlatSettings;
  /** What else must be equal for two runs to merge. */
  methodOf(settings: OwnSettings): Record<string, unknown>;
  /** Refuses to sample what could give nothing. `show` and `merge` do not ask, so a file always opens. */
  checkFocus?(settings: OwnSettings): void;
  /** The part of a resumed run that gets its time, where the `given` settings name one. */
  focusOf?(settings: OwnSettings, given: FlatSettings): OwnSettings;
  /** What a run samples, in the order in which it holds its tallies. A resumed run already has the `held` ones. */
  problemsOf(settings: OwnSettings, held?: readonly Tally[]): Problem[];
  /** The options other than alpha that set the size of a run, as a message names them. */
  sizeFactorsOf(settings: OwnSettings): string[];
  /** The α, in (0, ½], that a problem must sample for the run to report these. */
  alphasToSample(settings: OwnSettings, problem: Problem, alpha: readonly number[]): number[];
  /** Whether its tallies also give the α that they did not sample, from a histogram. */
  hasHistograms(settings: OwnSettings): boolean;
  /** Why a stored problem cannot belong to a run with these settings, if it cannot. */
  faultOf(settings: OwnSettings, problem: Problem): string | undefined;
}
