// What a run works toward: a number of samples, a time, or an error.
import { analysisOf } from '../analysis/places';
import { BIN_COUNT } from '../engine/bins';
import type { Chunks, RunData, Tally } from '../runs/data';
import { chunksHeldFor } from '../runs/systems';
import { summed } from '../runs/sums';
import { byPartition, chunksOf, cpuSecondsOf, labelOf } from '../runs/tally';
import { InputError } from '../values/errors';
import { leastBy, sumOf } from '../values/list';
import type { Steps } from '../values/steps';
import type { Planner, Work } from './planner';
import {
  growing,
  isOutOfReach,
  leastTarget,
  prospectsOf,
  type Look,
  type Prospects,
} from './prospects';

export interface StopRule {
  /** The wall time. It may be Infinity beside one of the next two. */
  seconds: number;
  chunks?: Chunks;
  error?: number;
}

export interface Goal {
  /** What to sample next, or nothing once the goal is met. */
  next(): Steps<Work | undefined>;
  /** Each time that the error was compared with its target. */
  looks: readonly Look[];
  /** An estimate of the CPU time that is still needed. */
  cpuSecondsLeft(): number;
}

export function sampleGoal(data: RunData, active: readonly Tally[], chunks: Chunks): Goal {
  const partitions = byPartition(data.tallies);
  const held = (tally: Tally): number =>
    chunksHeldFor(data.settings, tally.problem, partitions.get(labelOf(tally))!);
  const wanted = (tally: Tally): number =>
    chunks instanceof Map ? chunks.get(labelOf(tally))! : chunks;
  const missing = (tally: Tally): number => Math.max(0, wanted(tally) - held(tally));
  const secondsLeftOf = (tally: Tally): number =>
    tally.cpuSeconds > 0 ? (missing(tally) * tally.cpuSeconds) / chunksOf(tally) : Infinity;
  return {
    looks: [],
    // eslint-disable-next-line require-yield -- counting takes no time
    *next() {
      const behind = active.filter(missing);
      if (behind.length === 0) return undefined;
      const tally = leastBy(behind, (candidate) => held(candidate) / wanted(candidate));
      return { tally, chunkCount: missing(tally), share: 1 / active.length };
    },
    cpuSecondsLeft: () => sumOf(active.filter(missing).map(secondsLeftOf)),
  };
}

/** Sampling gets at least so many times the time of a look at the error. */
const SAMPLING_PER_LOOK = 3;

/** Without a `target` for the error, it goes on until the time is up. */
export function plannedGoal(
  data: RunData,
  active: readonly Tally[],
  planner: Planner,
  target?: number,
): Goal {
  const looks: Prospects[] = [];
  let nextLook = 0;
  return {
    looks,
    *next() {
      if (target === undefined || cpuSecondsOf(growing(data)) < nextLook) return planner.next();
      const start = performance.now();
      const total = summed(data);
      const prospects = yield* prospectsOf(total, target, looks);
      looks.push(prospects);
      const { spent, error, floor, floorAlpha, needed } = prospects;
      if (isOutOfReach(target, floor) && active.every((tally) => chunksOf(tally) >= BIN_COUNT)) {
        // The floor of a fit may show only after hours, so that run ends with its result.
        if (floorAlpha !== undefined) return undefined;
        const cause = analysisOf(total).leastExact?.(total);
        const advice = cause ? `: it is largest at ${cause}, which you could leave out` : '';
        throw new InputError(
          `error must be at least ${leastTarget(floor)}, which the systematic error sets, not ${target}${advice}`,
        );
      }
      const lookSeconds = (performance.now() - start) / 1000;
      const earliest = spent + SAMPLING_PER_LOOK * lookSeconds;
      if (error > target) {
        // Few looks keep a lucky dip of the error bar from ending the run.
        nextLook = Math.max(earliest, Math.min(1.25 * spent, (spent + needed) / 2));
        return planner.next();
      }
      const labels = analysisOf(total).doubtfulTallies(total).map(labelOf);
      const doubtful = active.filter((tally) => labels.includes(labelOf(tally)));
      if (doubtful.length === 0) return undefined;
      // Empty bins are filled first, which needs no further look.
      if (doubtful.some((tally) => chunksOf(tally) < BIN_COUNT)) {
        nextLook = earliest;
        return planner.next();
      }
      const tally = leastBy(doubtful, ({ cpuSeconds }) => cpuSeconds);
      return { tally, chunkCount: Infinity, share: 1 / active.length };
    },
    cpuSecondsLeft() {
      const left = (looks.at(-1)?.needed ?? Infinity) - cpuSecondsOf(growing(data));
      // A run that has outlasted its estimate has none.
      return left > 0 ? left : Infinity;
    },
  };
}
