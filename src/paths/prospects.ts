// How far a run is from the error that it was asked for, and whether it can get there.
import type { Contribution } from '../analysis/measured';
import { BIN_COUNT } from '../engine/bins';
import type { Look, Prospects } from '../runs/work';
import { sumOf } from '../values/list';
import type { Steps } from '../values/steps';
import type { PathRun } from './rules';
import { chunksOf, cpuSecondsOf, type Tally } from './tally';

/** For each value that a run aims at, at each α: what each tally adds. Undefined until they have samples. */
function* headlinesOf(data: PathRun): Steps<Contribution[][] | undefined> {
  const all: Contribution[][] = [];
  for (const alpha of data.settings.alpha) {
    const headlines = yield* data.settings.method.headlineVariances(data, alpha);
    if (!headlines) return undefined;
    all.push(...headlines);
  }
  return all;
}

function largestOf(headlines: Contribution[][], variance: (part: Contribution) => number): number {
  return Math.sqrt(
    headlines.reduce((most, parts) => Math.max(most, sumOf(parts.map(variance))), 0),
  );
}

const wholeVariance = (part: Contribution): number => part.systematic + part.statistical;

/** The largest error over α. */
export function* largestError(data: PathRun): Steps<number | undefined> {
  const { fittedError } = data.settings.method;
  if (fittedError) {
    const { error } = yield* fittedError(data);
    return error < Infinity ? error : undefined;
  }
  const headlines = yield* headlinesOf(data);
  return headlines && largestOf(headlines, wholeVariance);
}

/** The tallies whose estimator can still add to them. */
export function growing({ settings, tallies }: PathRun): Tally[] {
  return tallies.filter(({ problem }) => problem.estimator === settings.estimator);
}

/**
 * The CPU time in all that brings every value to this error, if it is shared in the best way and each
 * variance falls as 1/time. A tally that is ahead keeps what it has.
 */
function secondsFor(
  target: number,
  headlines: Contribution[][],
  tallies: readonly Tally[],
): number {
  const seconds = tallies.map(({ cpuSeconds }) => cpuSeconds);
  for (const parts of headlines) {
    const room = Math.abs(target ** 2 - sumOf(parts.map(({ systematic }) => systematic)));
    const needs = parts.map(({ statistical }, i) => Math.sqrt(statistical * tallies[i].cpuSeconds));
    const scale = sumOf(needs) / room;
    needs.forEach((need, i) => (seconds[i] = Math.max(seconds[i], scale * need)));
  }
  return sumOf(seconds);
}

/** The time grows at least as this power of one over a fitted error, which falls more slowly than noise. */
const FITTED_POWER = 3;
/** The pace of a fitted error is judged over this factor in time. Over less, its scatter would hide it. */
const PACE_SPAN = 8;

/** The CPU time in all that brings a fitted error to the target, at the pace of the `earlier` looks. */
function fittedSecondsFor(
  target: number,
  floor: number,
  now: Look,
  earlier: readonly Look[],
): number {
  const aboveFloor = (error: number): number => Math.sqrt(error ** 2 - floor ** 2);
  const before = earlier.findLast(({ spent }) => PACE_SPAN * spent <= now.spent);
  if (before && before.error <= now.error) return Infinity;
  const measuredPower = before
    ? Math.log(now.spent / before.spent) /
      Math.log(aboveFloor(before.error) / aboveFloor(now.error))
    : 0;
  const power = Math.max(FITTED_POWER, measuredPower);
  return now.spent * (aboveFloor(now.error) / aboveFloor(target)) ** power;
}

/** How far a `summed` run is from this error. */
export function* prospectsOf(
  data: PathRun,
  target: number,
  earlier: readonly Look[],
): Steps<Omit<Prospects, 'isEarly'>> {
  // Only the tallies that can grow set the floor, as they come to outweigh the others.
  const tallies = growing(data);
  const spent = cpuSecondsOf(tallies);
  const { fittedError, leastExact } = data.settings.method;
  if (fittedError) {
    const { mayVanish, ...fitted } = yield* fittedError(data, target);
    const hasPace = !mayVanish && tallies.every((tally) => chunksOf(tally) >= BIN_COUNT);
    const now = { spent, error: fitted.error };
    const seconds = hasPace ? fittedSecondsFor(target, fitted.floor, now, earlier) : Infinity;
    return { ...fitted, spent, needed: seconds };
  }
  const ofAll = yield* headlinesOf(data);
  const error = ofAll ? largestOf(ofAll, wholeVariance) : Infinity;
  const canAllGrow = tallies.length === data.tallies.length;
  const headlines = canAllGrow ? ofAll : yield* headlinesOf({ ...data, tallies });
  if (!headlines) return { spent, error, floor: 0, needed: Infinity };
  const floor = largestOf(headlines, ({ systematic }) => systematic);
  return {
    spent,
    error,
    floor,
    floorCause: leastExact && (() => leastExact(data)),
    needed: secondsFor(target, headlines, tallies),
  };
}
