// Three methods sum path integrals in tallies. This folder is what they share, and each gives it these rules.
import type { InputEstimate } from '../analysis/consistency';
import type { Contribution } from '../analysis/measured';
import type { Estimator, Problem } from '../engine/problem';
import type { SharedRequest } from '../runs/options';
import type { Method, MethodResult, Run, Settings } from '../runs/run';
import type { Angles } from '../values/angles';
import type { Steps } from '../values/steps';
import type { Input, Part, Sum } from './merge/types';
import type { Chunks, Tally } from './tally';

export interface PathSettings extends Settings {
  method: PathMethod;
  estimator: Estimator;
  /** Where a file holds several streams, the one that it goes on with. No other file draws it. */
  growingStream?: number;
}

export interface PathRun<
  Held extends PathSettings = PathSettings,
  Integral extends Problem = Problem,
> extends Run {
  settings: Held;
  /** A file may hold several of one problem. The analysis reads them `summed`. */
  tallies: Tally<Integral>[];
}

/** Settings as options and run files have them: each may be missing, and the system is given by its fields. */
export type PathRequest<Held extends PathSettings = PathSettings> = SharedRequest &
  Partial<Omit<Held, 'system' | 'method'>> & {
    chunks?: Chunks;
    /** The α to sample, where `angles` shows only some of them. */
    sampledAngles?: Angles;
  };

export interface SamplingRules<Held extends PathSettings, Integral extends Problem> {
  /** Adds the method's own fields and defaults to the `shared` ones. Refuses settings that do not fit together. */
  settingsFrom(shared: PathSettings, given: PathRequest<Held>): Held;
  /** How a file's settings change with those `given`, where they may. What else differs is refused. */
  widened(given: PathRequest<Held>, stored: Held): PathRequest<Held>;
  /** The part of a resumed run that gets its time, where the `given` settings name one. */
  focusOf?(settings: Held, given: PathRequest<Held>): Held;
  /** The settings of the whole run, where its `focus` brings some of its own. */
  holding?(settings: Held, focus: Held): Held;
  /** Refuses to sample what could give nothing. `show` and `merge` do not ask, so a file always opens. */
  checkFocus?(settings: Held): void;
  /** What a run samples, in the order in which it holds its tallies. A resumed run already has the `held` ones. */
  problemsOf(settings: Held, held?: readonly Tally<Integral>[]): Integral[];
  /** The options other than alpha that set the size of a run, as a message names them. */
  sizeFactorsOf(settings: Held): string[];
  /** Whether one run with these settings has tallies like these. */
  couldBeOneRun(settings: Held, tallies: readonly Tally<Integral>[]): boolean;
  /** Why a stored problem cannot belong to a run with these settings, if it cannot. */
  faultOf(settings: Held, problem: Integral): string | undefined;
}

/** What a fit says of the error that a run is judged by. */
export interface FittedError {
  /** The largest over α. It is infinite until each α has one. */
  error: number;
  /** Whether that error may turn out to be 0, which no pace foretells. */
  mayVanish?: boolean;
  /** What the allowances alone would leave, at the α that miss the target. */
  floor: number;
  floorAlpha?: number;
}

/** How a run shares its time. Each function takes a `summed` run. */
export interface PlanningRules<Held extends PathSettings, Integral extends Problem> {
  /** For each value that the run aims at, what each tally adds to its variance. Undefined until they have samples. */
  headlineVariances(
    run: PathRun<Held, Integral>,
    alpha: number,
  ): Steps<Contribution[][] | undefined>;
  /** The tallies that must grow before the errors can be trusted. */
  doubtfulTallies(run: PathRun<Held, Integral>): Tally[];
  /** Names the value that sets the systematic error, where one can be left out. */
  leastExact?(run: PathRun<Held, Integral>): string;
  /** Equal for the problems that feed the same values. */
  groupOf(problem: Integral): string;
  /** The share of each group in a run of this length, where the variances do not decide that. */
  groupSharesOf?(settings: Held, cpuSeconds: number): Map<string, number>;
  /** The error that a run is judged by, where a fit gives it and not the variances. */
  fittedError?(run: PathRun<Held, Integral>, target?: number): Steps<FittedError>;
}

export interface MergingRules<Held extends PathSettings, Integral extends Problem> {
  /** What else must be equal for two runs of one system and estimator to merge. */
  mergeKeysOf(settings: Held): Record<string, unknown>;
  /** Whether a merge has every α of its inputs. If not, it has those that they share. */
  keepsEveryAlpha: boolean;
  /** Whether the run's tallies also give the α that they did not sample, from a histogram. */
  hasHistograms(settings: Held): boolean;
  /** The parts that may be added up, where that cannot be decided for each partition alone. */
  usable?(parts: Part<Integral>[], warnings: string[]): Part[];
  /** The sums in the order in which a run holds its tallies. */
  ordered(settings: Held, sums: Sum[]): Sum[];
  /** What a merge of the `inputs` reports, where that differs from the `first`. */
  mergedFields(
    inputs: readonly Input<Held>[],
    first: Held,
    sums: Sum[],
    warnings: string[],
  ): PathRequest<Held>;
  /** What χ² compares in a merged run, beside the inputs' tallies of each problem. */
  furtherEstimates?(merged: PathRun<Held, Integral>): InputEstimate[][];
}

export interface PathMethod<
  Held extends PathSettings = PathSettings,
  Integral extends Problem = Problem,
  Result extends MethodResult = MethodResult,
>
  extends
    Method<PathRun<Held, Integral>, Result>,
    SamplingRules<Held, Integral>,
    PlanningRules<Held, Integral>,
    MergingRules<Held, Integral> {
  name: Integral['method'];
}
