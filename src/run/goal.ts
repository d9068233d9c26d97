// What a run works toward: a number of samples, a time, or an error.
import { headlineAt } from '../analysis/coefficients';
import { errorOf } from '../analysis/measured';
import { SYSTEMATIC_SHIFT, TALLY_SHIFTS } from '../analysis/observable';
import { doubtfulTallies } from '../analysis/reliability';
import { BIN_COUNT } from '../engine/bins';
import { InputError } from '../errors';
import type { RunData, Tally } from './data';
import type { Request } from './options';
import { leastBy, type Planner } from './planner';
import { chunksOf, cpuSecondsOf, labelOf } from './tally';

export interface Goal {
  /** What to sample next, or nothing once the goal is met. */
  next(): { tally: Tally; chunkCount: number } | undefined;
  /** An estimate of the CPU time that is still needed. */
  cpuSecondsLeft(): number;
}

export function sampleGoal(active: readonly Tally[], chunks: NonNullable<Request['chunks']>): Goal {
  const wanted = (tally: Tally): number =>
    chunks instanceof Map ? chunks.get(labelOf(tally))! : chunks;
  const missing = (tally: Tally): number => Math.max(0, wanted(tally) - chunksOf(tally));
  return {
    next() {
      const behind = active.filter(missing);
      if (behind.length === 0) return undefined;
      const tally = leastBy(behind, (candidate) => chunksOf(candidate) / wanted(candidate));
      return { tally, chunkCount: missing(tally) };
    },
    cpuSecondsLeft: () =>
      active
        .filter(missing)
        .reduce(
          (sum, tally) => sum + (missing(tally) * tally.cpuSeconds) / chunksOf(tally) || Infinity,
          0,
        ),
  };
}

export function timeGoal(planner: Planner): Goal {
  return {
    next: () => ({ tally: planner.next(), chunkCount: Infinity }),
    cpuSecondsLeft: () => Infinity,
  };
}

/** The largest error over α, and the largest part of one that no sampling removes. */
export function largestError(
  data: RunData,
  flavours: number,
): { error: number; floor: number } | undefined {
  const values = data.settings.alpha.map((alpha) => headlineAt(data, alpha, flavours));
  if (!values.every((value) => value !== undefined)) return undefined;
  const floors = values.map(({ shifts }) =>
    Math.hypot(...shifts.filter((_, i) => i % TALLY_SHIFTS >= SYSTEMATIC_SHIFT)),
  );
  return { error: Math.max(...values.map(errorOf)), floor: Math.max(...floors) };
}

export function errorGoal(
  data: RunData,
  active: readonly Tally[],
  planner: Planner,
  target: number,
  flavours: number,
): Goal {
  const spent = (): number => cpuSecondsOf(active);
  let needed = Infinity;
  let nextCheck = 0;
  return {
    next() {
      if (spent() < nextCheck) return { tally: planner.next(), chunkCount: Infinity };
      const { error, floor } = largestError(data, flavours) ?? { error: Infinity, floor: 0 };
      if (floor >= 0.9 * target && active.every((tally) => chunksOf(tally) >= BIN_COUNT)) {
        throw new InputError(
          `error must be above ${(floor / 0.9).toPrecision(2)}, which the systematic error sets, not ${target}`,
        );
      }
      needed =
        (spent() * Math.max(0, error ** 2 - floor ** 2)) / Math.abs(target ** 2 - floor ** 2);
      if (error > target) {
        // Few looks keep a lucky dip of the error bar from ending the run.
        nextCheck = Math.min(1.25 * spent(), (spent() + needed) / 2 || 0);
        return { tally: planner.next(), chunkCount: Infinity };
      }
      const doubtful = doubtfulTallies(data).filter((tally) => active.includes(tally));
      if (doubtful.length === 0) return undefined;
      return { tally: leastBy(doubtful, (tally) => tally.cpuSeconds), chunkCount: Infinity };
    },
    cpuSecondsLeft: () => Math.max(0, needed - spent()),
  };
}
