// What a run works toward: a number of samples, a time, or an error.
import { headlineVariance } from '../analysis/coefficients';
import { doubtfulTallies } from '../analysis/reliability';
import { BIN_COUNT } from '../engine/bins';
import type { Chunks, RunData, Tally } from '../samples/data';
import { byPartition, chunksOf, cpuSecondsOf, labelOf } from '../samples/tally';
import { InputError } from '../values/errors';
import { leastBy, type Planner, type Work } from './planner';

export interface Target {
  /** Of wall time. It may be Infinity beside one of the next two. */
  seconds: number;
  chunks?: Chunks;
  error?: number;
  /** Those of the A_N whose error counts. */
  flavours: number;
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
  return {
    next() {
      const behind = active.filter(missing);
      if (behind.length === 0) return undefined;
      const tally = leastBy(behind, (candidate) => held(candidate) / wanted(candidate));
      return { tally, chunkCount: missing(tally), share: 1 / active.length };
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
    next: () => planner.next(),
    cpuSecondsLeft: () => Infinity,
  };
}

/** The largest error over α. With `floor`, the largest part of one that no sampling removes. */
export function largestError(data: RunData, flavours: number, floor = false): number | undefined {
  let largest = 0;
  for (const alpha of data.settings.alpha) {
    const parts = headlineVariance(data, alpha, flavours);
    if (!parts) return undefined;
    const variance = parts.reduce(
      (sum, part) => sum + part.systematic + (floor ? 0 : part.statistical),
      0,
    );
    largest = Math.max(largest, Math.sqrt(variance));
  }
  return largest;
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
      if (spent() < nextCheck) return planner.next();
      const error = largestError(data, flavours) ?? Infinity;
      // Only the tallies that grow set the floor, as they come to outweigh the others.
      const floor = largestError({ ...data, tallies: [...active] }, flavours, true) ?? 0;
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
        return planner.next();
      }
      const doubtful = doubtfulTallies(data).filter((tally) => active.includes(tally));
      if (doubtful.length === 0) return undefined;
      return {
        tally: leastBy(doubtful, (tally) => tally.cpuSeconds),
        chunkCount: Infinity,
        share: 1 / active.length,
      };
    },
    cpuSecondsLeft: () => Math.max(0, needed - spent()),
  };
}
