// How far a run is from the error that it was asked for, and whether it can get there.
import type { Contribution } from '../analysis/measured';
import { analysisOf } from '../analysis/places';
import { BIN_COUNT } from '../engine/bins';
import type { RunData, Tally } from '../runs/data';
import { chunksOf, cpuSecondsOf } from '../runs/tally';
import { sumOf } from '../values/list';
import { fractionText } from '../values/number';
import type { Steps } from '../values/steps';
import { waitText } from '../values/time';

/** The error after so much CPU time. */
export interface Look {
  spent: number;
  error: number;
}

export interface Prospects extends Look {
  /** What the systematic error leaves of the error, however long the run is. */
  floor: number;
  /** Where a fit gives the error, the α that sets its floor. */
  floorAlpha?: number;
  /** The CPU time in all that would reach the target. Infinite where none can be named. */
  needed: number;
}

/** For each value that a run is for, at each α: what each tally adds. Undefined until they have samples. */
function* headlinesOf(data: RunData): Steps<Contribution[][] | undefined> {
  const all: Contribution[][] = [];
  for (const alpha of data.settings.alpha) {
    const headlines = analysisOf(data).headlineVariances(data, alpha);
    if (!headlines) return undefined;
    all.push(...headlines);
    yield;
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
export function* largestError(data: RunData): Steps<number | undefined> {
  const { fittedError } = analysisOf(data);
  if (fittedError) {
    const { error } = yield* fittedError(data);
    return error < Infinity ? error : undefined;
  }
  const headlines = yield* headlinesOf(data);
  return headlines && largestOf(headlines, wholeVariance);
}

/** The tallies whose estimator can still add to them. */
export function growing({ settings, tallies }: RunData): Tally[] {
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

export const isOutOfReach = (target: number, floor: number): boolean => floor >= 0.9 * target;

/** How far a `summed` run is from this error. */
export function* prospectsOf(
  data: RunData,
  target: number,
  earlier: readonly Look[],
): Steps<Prospects> {
  // Only the tallies that can grow set the floor, as they come to outweigh the others.
  const tallies = growing(data);
  const spent = cpuSecondsOf(tallies);
  const ifReachable = (floor: number, seconds: number): number =>
    isOutOfReach(target, floor) || Number.isNaN(seconds) ? Infinity : seconds;
  const { fittedError } = analysisOf(data);
  if (fittedError) {
    const { mayVanish, ...fitted } = yield* fittedError(data, target);
    const hasPace = !mayVanish && tallies.every((tally) => chunksOf(tally) >= BIN_COUNT);
    const now = { spent, error: fitted.error };
    const seconds = hasPace ? fittedSecondsFor(target, fitted.floor, now, earlier) : Infinity;
    return { ...fitted, spent, needed: ifReachable(fitted.floor, seconds) };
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
    needed: ifReachable(floor, secondsFor(target, headlines, tallies)),
  };
}

/** Rounded up, so that the advice works. */
export const leastTarget = (floor: number): string => ((1.1 * floor) / 0.9).toPrecision(2);

function floorText({ error, floor, floorAlpha }: Prospects): string {
  if (floorAlpha === undefined)
    return `the systematic error allows no target below ${leastTarget(floor)}`;
  const cause = `the systematic error at alpha ${fractionText(floorAlpha)}`;
  // Far above its floor, a fit knows only a lower bound of it, which is no target to advise.
  return 2 * floor > error
    ? `${cause} allows no target below ${leastTarget(error)}`
    : `${cause} alone leaves at least ${floor.toExponential(1)}`;
}

/** Says what is missing, if a `summed` run has ended short of this error. */
export function* shortfallOf(
  data: RunData,
  target: number,
  earlier: readonly Look[],
  threads: number,
): Steps<string | undefined> {
  const prospects = yield* prospectsOf(data, target, earlier);
  const { spent, error, floor, needed } = prospects;
  if (error <= target) return undefined;
  const missed = `the run ended short of the error ${target}`;
  if (error === Infinity) return `${missed}, before it had any error to compare`;
  const reached = `${missed}, at ${error.toExponential(1)}`;
  if (isOutOfReach(target, floor)) return `${reached}: ${floorText(prospects)}`;
  if (needed === Infinity) return `${reached}: it cannot yet tell how long that would take`;
  const wait = waitText((needed - spent) / threads);
  return `${reached}: that would take ${wait} more on ${threads} thread${threads > 1 ? 's' : ''}`;
}
