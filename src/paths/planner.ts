// Shares a run's time between its partitions. It decides from a pilot run on a stream of its own,
// which never enters the result, so the choice cannot bias a value or its error bar.
import { BIN_COUNT } from '../engine/bins';
import type { Engine } from '../engine/engine';
import { leastBy, sumOf } from '../values/list';
import { unlessAborted, type Steps } from '../values/steps';
import { extend } from './extend';
import type { PathRun } from './rules';
import { PILOT_STREAM } from './streams';
import { chunksOf, cpuSecondsOf, emptyTally, labelOf, methodKey, type Tally } from './tally';

export interface Task {
  tally: Tally;
  /** At most so many. */
  chunkCount: number;
  /** The tally's part of a pass over all of them. */
  share: number;
}

/** The part of the time that is shared equally, in case the pilot has missed a partition's noise. */
const EQUAL_PART = 0.04;
/** The part that the temperatures of a trap share equally, so that a hopeless one cannot take it all. */
const GROUP_PART = 0.4;
/** The pilot's variances are used once each tally has so many chunks. */
const LEAST_PILOT_CHUNKS = 16;
const PILOT_PART = 0.015;
const FIRST_PILOT_PART = 0.25;
const PILOT_ROUND_SECONDS = 0.1;

export class Planner {
  private readonly pilot: PathRun;
  private readonly secondsAtStart: number;
  /** For each active tally, the time in those of its problem that a merge brought. */
  private readonly mergedSeconds: number[];
  private shares: number[];
  private pilotSecondsAtPlan = 0;

  constructor(
    { settings, tallies: held }: PathRun,
    private readonly active: readonly Tally[],
    /** The CPU time that the run's tallies are expected to have at its end. */
    private readonly expectedSeconds: () => number,
  ) {
    const tallies = active.length > 1 ? active.map(({ problem }) => emptyTally(problem)) : [];
    this.pilot = { settings, producers: [], tallies };
    this.secondsAtStart = cpuSecondsOf(active);
    this.mergedSeconds = active.map((tally) =>
      cpuSecondsOf(
        held.filter(
          (other) =>
            other !== tally &&
            labelOf(other) === labelOf(tally) &&
            methodKey(other) === methodKey(tally),
        ),
      ),
    );
    this.shares = active.map(() => 1 / active.length);
  }

  /** The tally that is furthest behind its share. First each fills its bins, for a sound error bar. */
  next(): Task {
    const { active, shares } = this;
    const short = active.filter((tally) => chunksOf(tally) < BIN_COUNT);
    if (short.length > 0) {
      const tally = leastBy(short, (candidate) => candidate.cpuSeconds);
      return { tally, chunkCount: BIN_COUNT - chunksOf(tally), share: 1 / short.length };
    }
    const tally = leastBy(
      active,
      (candidate, i) => (candidate.cpuSeconds + this.mergedSeconds[i]) / shares[i],
    );
    return { tally, chunkCount: Infinity, share: shares[active.indexOf(tally)] };
  }

  /** Lengthens the pilot while it is behind its own share of the time. */
  async explore(engine: Engine, signal?: AbortSignal): Promise<void> {
    const { tallies, settings } = this.pilot;
    const stream = { seed: settings.seed, stream: PILOT_STREAM };
    const spent = cpuSecondsOf(this.active) - this.secondsAtStart;
    while (tallies.length > 0 && !signal?.aborted) {
      const young = tallies.filter((tally) => chunksOf(tally) < LEAST_PILOT_CHUNKS);
      const allowed = (young.length > 0 ? FIRST_PILOT_PART : PILOT_PART) * spent;
      if (cpuSecondsOf(tallies) >= allowed) return;
      // A noisy share costs in proportion to its size, so the pilot's time follows its root.
      const tally =
        young[0] ?? leastBy(tallies, ({ cpuSeconds }, i) => cpuSeconds / Math.sqrt(this.shares[i]));
      const chunkCount = Math.max(LEAST_PILOT_CHUNKS, chunksOf(tally));
      await extend(tally, engine, stream, { chunkCount, seconds: PILOT_ROUND_SECONDS }, signal);
      if (cpuSecondsOf(tallies) > 1.2 * this.pilotSecondsAtPlan)
        await unlessAborted(this.plan(), signal);
    }
  }

  /** The variance of A_N is least when each share is ∝ √(the variance it adds × the time it took). */
  private *plan(): Steps<void> {
    const { tallies, settings } = this.pilot;
    if (tallies.some((tally) => chunksOf(tally) < LEAST_PILOT_CHUNKS)) return;
    const variances = tallies.map(() => 0);
    // A few α say as much as many.
    const stride = Math.ceil(settings.alpha.length / 24);
    for (const alpha of settings.alpha.filter((_, k) => k % stride === 0)) {
      for (const parts of (yield* settings.method.headlineVariances(this.pilot, alpha))!) {
        parts.forEach(({ statistical }, i) => (variances[i] += statistical));
      }
    }
    const needs = variances.map((variance, i) => Math.sqrt(variance * tallies[i].cpuSeconds));
    const groups = tallies.map(({ problem }) => this.pilot.settings.method.groupOf(problem));
    const groupCount = new Set(groups).size;
    const groupShares = this.pilot.settings.method.groupSharesOf?.(
      settings,
      this.expectedSeconds(),
    );
    this.shares = needs.map((need, i) => {
      const ofAll = need / (sumOf(needs) || 1);
      const ofGroup = need / (sumOf(needs.filter((_, other) => groups[other] === groups[i])) || 1);
      const planned = groupShares
        ? groupShares.get(groups[i])! * ofGroup
        : (1 - GROUP_PART) * ofAll + (GROUP_PART * ofGroup) / groupCount;
      return (1 - EQUAL_PART) * planned + EQUAL_PART / needs.length;
    });
    this.pilotSecondsAtPlan = cpuSecondsOf(tallies);
  }
}
