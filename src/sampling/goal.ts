// What a run works toward: a number of samples, a time, or an error.
import type { Contribution } from '../analysis/measured';
import { analysisOf } from '../analysis/places';
import { BIN_COUNT } from '../engine/bins';
import type { Chunks, RunData, Tally } from '../runs/data';
import { byPartition, chunksOf, cpuSecondsOf, labelOf, summed } from '../runs/tally';
import { InputError } from '../values/errors';
import { leastBy, sumOf } from '../values/list';
import { durationText } from '../values/time';
import type { Planner, Work } from './planner';

export interface StopRule {
  /** The wall time. It may be Infinity beside one of the next two. */
  seconds: number;
  chunks?: Chunks;
  error?: number;
}

export interface Goal {
  /** What to sample next, or nothing once the goal is met. */
  next(): Work | undefined;
  /** An estimate of the CPU time that is still needed. */
  cpuSecondsLeft(): number;
}

export function sampleGoal(data: RunData, active: readonly Tally[], chunks: Chunks): Goal {
  const partitions = byPartition(data.tallies);
  const held = (tally: Tally): number =>
    partitions.get(labelOf(tally))!.reduce((sum, part) => sum + chunksOf(part), 0);
  const wanted = (tally: Tally): number =>
    chunks instanceof Map ? chunks.get(labelOf(tally))! : chunks;
  const missing = (tally: Tally): number => Math.max(0, wanted(tally) - held(tally));
  const secondsLeftOf = (tally: Tally): number =>
    tally.cpuSeconds > 0 ? (missing(tally) * tally.cpuSeconds) / chunksOf(tally) : Infinity;
  return {
    next() {
      const behind = active.filter(missing);
      if (behind.length === 0) return undefined;
      const tally = leastBy(behind, (candidate) => held(candidate) / wanted(candidate));
      return { tally, chunkCount: missing(tally), share: 1 / active.length };
    },
    cpuSecondsLeft: () => sumOf(active.filter(missing).map(secondsLeftOf)),
  };
}

/** For each value that a run is for, at each α: what each tally adds. Undefined until they have samples. */
function headlinesOf(data: RunData): Contribution[][] | undefined {
  const all: Contribution[][] = [];
  for (const alpha of data.settings.alpha) {
    const headlines = analysisOf(data).headlineVariances(data, alpha);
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
export function largestError(data: RunData): number | undefined {
  const { fittedError } = analysisOf(data);
  if (fittedError) return fittedError(data);
  const headlines = headlinesOf(data);
  return headlines && largestOf(headlines, wholeVariance);
}

/** The tallies whose estimator can still add to them. */
function growing({ settings, tallies }: RunData): Tally[] {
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

/** The time grows about as this power of one over a fitted error, which falls more slowly than noise. */
const FITTED_POWER = 3;
const YEAR_SECONDS = 365 * 86400;

/** How far a `summed` run is from this error. `needed` is the CPU time in all that would reach it. */
function prospectsOf(
  data: RunData,
  target: number,
): { error: number; floor: number; needed: number } {
  // Only the tallies that can grow set the floor, as they come to outweigh the others.
  const tallies = growing(data);
  const { fittedError } = analysisOf(data);
  if (fittedError) {
    const error = fittedError(data) ?? Infinity;
    return { error, floor: 0, needed: cpuSecondsOf(tallies) * (error / target) ** FITTED_POWER };
  }
  const ofAll = headlinesOf(data);
  const error = ofAll ? largestOf(ofAll, wholeVariance) : Infinity;
  const canAllGrow = tallies.length === data.tallies.length;
  const headlines = canAllGrow ? ofAll : headlinesOf({ ...data, tallies });
  if (!headlines) return { error, floor: 0, needed: Infinity };
  const floor = largestOf(headlines, ({ systematic }) => systematic);
  const needed = secondsFor(target, headlines, tallies);
  return { error, floor, needed: Number.isNaN(needed) ? Infinity : needed };
}

const isOutOfReach = (target: number, floor: number): boolean => floor >= 0.9 * target;

/** Rounded up, so that the advice works. */
const leastTarget = (floor: number): string => ((1.1 * floor) / 0.9).toPrecision(2);

/** Says what is missing, if a `summed` run has ended short of this error. */
export function shortfallOf(data: RunData, target: number, threads: number): string | undefined {
  const { error, floor, needed } = prospectsOf(data, target);
  if (error <= target) return undefined;
  const missed = `the run ended short of the error ${target}`;
  if (needed === Infinity) return `${missed}, before it had any error to compare`;
  const left = Math.max(1, (needed - cpuSecondsOf(growing(data))) / threads);
  const wait = left > YEAR_SECONDS ? 'over a year' : `about ${durationText(left)}`;
  const outlook = isOutOfReach(target, floor)
    ? `the systematic error allows no target below ${leastTarget(floor)}`
    : `that would take ${wait} more on ${threads} thread${threads > 1 ? 's' : ''}`;
  return `${missed}, at ${error.toExponential(1)}: ${outlook}`;
}

/** Without a `target` for the error, it goes on until the time is up. */
export function plannedGoal(
  data: RunData,
  active: readonly Tally[],
  planner: Planner,
  target?: number,
): Goal {
  if (target === undefined) return { next: () => planner.next(), cpuSecondsLeft: () => Infinity };
  let needed = Infinity;
  let nextCheck = 0;
  return {
    next() {
      const spent = cpuSecondsOf(growing(data));
      if (spent < nextCheck) return planner.next();
      const total = summed(data);
      const { error, floor, needed: estimate } = prospectsOf(total, target);
      needed = estimate;
      if (isOutOfReach(target, floor) && active.every((tally) => chunksOf(tally) >= BIN_COUNT)) {
        const cause = analysisOf(total).leastExact?.(total);
        const advice = cause ? `: it is largest at ${cause}, which you could leave out` : '';
        throw new InputError(
          `error must be at least ${leastTarget(floor)}, which the systematic error sets, not ${target}${advice}`,
        );
      }
      if (error > target) {
        // Few looks keep a lucky dip of the error bar from ending the run.
        nextCheck = Math.min(1.25 * spent, (spent + needed) / 2);
        return planner.next();
      }
      const labels = analysisOf(total).doubtfulTallies(total).map(labelOf);
      const doubtful = active.filter((tally) => labels.includes(labelOf(tally)));
      if (doubtful.length === 0) return undefined;
      const tally = leastBy(doubtful, ({ cpuSeconds }) => cpuSeconds);
      return { tally, chunkCount: Infinity, share: 1 / active.length };
    },
    cpuSecondsLeft: () => Math.max(0, needed - cpuSecondsOf(growing(data))),
  };
}
