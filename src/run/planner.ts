// Shares a run's time between its partitions. It decides from a pilot run on a stream of its own,
// which never enters the result, so the choice cannot bias a value or its error bar.
import { headlineAt } from '../analysis/coefficients';
import { TALLY_SHIFTS } from '../analysis/observable';
import { BIN_COUNT } from '../engine/bins';
import type { Engine } from '../engine/engine';
import type { RunData, Tally } from './data';
import { PILOT_STREAM } from './options';
import { chunksOf, cpuSecondsOf, emptyTally, extend } from './tally';

/** The part of the time that is shared equally, so that every G_P gets a sound error bar. */
const EQUAL_PART = 0.1;
const PILOT_PART = 0.015;
const FIRST_PILOT_PART = 0.15;

export function leastBy<T>(items: readonly T[], key: (item: T, index: number) => number): T {
  const keys = items.map(key);
  return items[keys.indexOf(Math.min(...keys))];
}

export class Planner {
  private readonly pilot: RunData;
  private readonly secondsAtStart: number;
  private shares: number[];
  private pilotSecondsAtPlan = 0;

  constructor(
    { settings }: RunData,
    private readonly active: readonly Tally[],
    private readonly flavours: number,
  ) {
    const tallies = active.length > 1 ? active.map(({ problem }) => emptyTally(problem)) : [];
    this.pilot = { settings, producers: [], tallies };
    this.secondsAtStart = cpuSecondsOf(active);
    this.shares = active.map(() => 1);
  }

  /** The tally that is furthest behind its share. */
  next(): Tally {
    return leastBy(this.active, (tally, i) => tally.cpuSeconds / this.shares[i]);
  }

  /** Lengthens the pilot if it is behind its own share of the time. */
  async explore(engine: Engine, seconds: number, signal?: AbortSignal): Promise<void> {
    const { tallies, settings } = this.pilot;
    if (tallies.length === 0) return;
    const young = tallies.some((tally) => chunksOf(tally) < BIN_COUNT);
    const allowed =
      (young ? FIRST_PILOT_PART : PILOT_PART) * (cpuSecondsOf(this.active) - this.secondsAtStart);
    if (cpuSecondsOf(tallies) >= allowed) return;
    const tally = leastBy(tallies, (candidate) => candidate.cpuSeconds);
    const stream = { seed: settings.seed, stream: PILOT_STREAM };
    await extend(tally, engine, stream, { chunkCount: Infinity, seconds: seconds / 4 }, signal);
    if (cpuSecondsOf(tallies) > 1.2 * this.pilotSecondsAtPlan) this.plan();
  }

  /** The variance of A_N is least when each share is ∝ √(the variance it adds × the time it took). */
  private plan(): void {
    const { tallies, settings } = this.pilot;
    if (tallies.some((tally) => chunksOf(tally) === 0)) return;
    const variances = tallies.map(() => 0);
    // A few α say as much as many, and keep the event loop free.
    const stride = Math.ceil(settings.alpha.length / 24);
    for (const alpha of settings.alpha.filter((_, k) => k % stride === 0)) {
      headlineAt(this.pilot, alpha, this.flavours)!.shifts.forEach((shift, i) => {
        if (i % TALLY_SHIFTS < BIN_COUNT) variances[Math.floor(i / TALLY_SHIFTS)] += shift ** 2;
      });
    }
    const needs = variances.map((variance, i) => Math.sqrt(variance * tallies[i].cpuSeconds));
    const total = needs.reduce((sum, need) => sum + need, 0) || 1;
    this.shares = needs.map(
      (need) => ((1 - EQUAL_PART) * need) / total + EQUAL_PART / needs.length,
    );
    this.pilotSecondsAtPlan = cpuSecondsOf(tallies);
  }
}
