// The sampling loop: short rounds, so that every partition advances and an interruption loses little.
import { analysisOf } from '../analysis/systems';
import { BIN_COUNT } from '../engine/bins';
import type { Engine } from '../engine/engine';
import { isFixedBySymmetry } from '../engine/symmetry';
import type { RunData, Tally } from '../runs/data';
import type { Start } from '../runs/setup';
import { streamOf } from '../runs/streams';
import { cpuSecondsOf, summed } from '../runs/tally';
import { extend } from './extend';
import { firstPassWatcher } from './first-pass';
import { plannedGoal, sampleGoal, type Target } from './goal';
import { Planner } from './planner';

export interface Preparation {
  done: number;
  partitions: number;
}

export interface Control {
  signal?: AbortSignal;
  /** Called before each round of the first pass, which also builds the table and the programs. */
  onPrepare?(preparation: Preparation): void;
  /** `data` is a summed snapshot. `secondsLeft` is an estimate, and need not be finite. */
  onProgress?(data: RunData, seconds: number, secondsLeft: number): unknown;
  onWarning(message: string): void;
}

/** Starting the threads of a round can take some milliseconds. */
const ROUND_SECONDS = 0.5;
/** What the result may take after the time is up. */
const FREE_SECONDS = 0.1;
const PROGRESS_SECONDS = 0.25;
/** The most of a run's time that its progress may take. The error of a large mixture is slow to find. */
const PROGRESS_PART = 0.05;

function isExact({ problem }: Tally): boolean {
  return (
    problem.estimator === 'smooth' &&
    problem.alphas.every((alpha) => isFixedBySymmetry(problem, alpha))
  );
}

/** How much earlier the sampling must end, to leave time for the result of a large mixture. */
function reserveFor(data: RunData): number {
  const total = summed(data);
  const { alpha } = data.settings;
  const trials = [1, 2, 3].map((part) => {
    const start = performance.now();
    analysisOf(total).headlineVariances(total, alpha[Math.floor((part * alpha.length) / 5)]);
    return (performance.now() - start) / 1000;
  });
  return Math.max(0, alpha.length * Math.min(...trials) - FREE_SECONDS);
}

/** Samples until the goal is met, the time is up or the signal aborts. The time counts from `start`, as `performance.now` gave it. Calls `afterRound` often. */
export async function sampleUntilDone(
  { data, active, focus }: Start,
  engine: Engine,
  target: Target,
  start: number,
  { signal, onPrepare, onProgress, onWarning }: Control,
  afterRound: () => void,
): Promise<void> {
  if (active.length === 0) return;
  let limit = target.seconds;
  // Where symmetry fixes every value, more time would add nothing.
  const chunks = target.chunks ?? (active.every(isExact) ? BIN_COUNT : undefined);
  const focused = { ...data, settings: focus };
  const planner = chunks === undefined ? new Planner(focused, active) : undefined;
  const goal = planner
    ? plannedGoal(focused, active, planner, target.error)
    : sampleGoal(data, active, chunks!);

  const elapsed = (): number => (performance.now() - start) / 1000;
  const cpuSecondsBefore = cpuSecondsOf(active);
  const watchFirstPass = firstPassWatcher(active.length, target.seconds, onWarning);
  let nextReport = 0;
  let reserve = 0;
  // Each partition has a round however short the time is.
  for (let round = 0; !signal?.aborted && (elapsed() < limit || round < active.length); round++) {
    const work = goal.next();
    if (!work) return;
    if (round === 0) void engine.prepare(active.map(({ problem }) => problem));
    if (round < active.length) onPrepare?.({ done: round, partitions: active.length });
    // The first rounds are short, so that an early stop still has a whole result.
    const turn = Math.min(4 * elapsed() + 0.05, limit / 6);
    const length = Math.min(ROUND_SECONDS, turn * work.share);
    const seconds = Math.max(0, Math.min(length, limit - elapsed()));
    await extend(
      work.tally,
      engine,
      streamOf(data.settings),
      { chunkCount: work.chunkCount, seconds },
      signal,
    );
    watchFirstPass(round + 1, elapsed());
    if (round + 1 === active.length) {
      reserve = reserveFor(data);
      limit -= Math.min(limit / 2, reserve);
    }
    if (elapsed() < limit) await planner?.explore(engine, signal);
    afterRound();

    // A report takes about as long as the result.
    const isDue = elapsed() >= nextReport && (reserve === 0 || elapsed() + reserve < limit);
    if (onProgress && round + 1 >= active.length && isDue) {
      const left = (goal.cpuSecondsLeft() * elapsed()) / (cpuSecondsOf(active) - cpuSecondsBefore);
      const asked = elapsed();
      const shown = onProgress(summed(data), asked, Math.min(left, limit - asked));
      const spent = elapsed() - asked;
      await shown;
      nextReport = elapsed() + Math.max(PROGRESS_SECONDS, spent / PROGRESS_PART);
    }
  }
}
