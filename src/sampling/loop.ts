// The sampling loop: short rounds, so that every partition advances and an interruption loses little.
import { BIN_COUNT } from '../engine/bins';
import type { Engine } from '../engine/engine';
import { isFixedBySymmetry } from '../engine/symmetry';
import type { RunData, Tally } from '../runs/data';
import { streamOf } from '../runs/streams';
import { cpuSecondsOf, summed } from '../runs/tally';
import { extend } from './extend';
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
}

/** Starting the threads of a round can take some milliseconds. */
const ROUND_SECONDS = 0.5;
const PROGRESS_SECONDS = 0.25;

function isExact({ problem }: Tally): boolean {
  return (
    problem.estimator === 'smooth' &&
    problem.alphas.every((alpha) => isFixedBySymmetry(problem, alpha))
  );
}

/** Samples until the goal is met, the time is up or the signal aborts. Calls `afterRound` often. */
export async function sampleUntilDone(
  data: RunData,
  active: readonly Tally[],
  engine: Engine,
  target: Target,
  { signal, onPrepare, onProgress }: Control,
  afterRound: () => void,
): Promise<void> {
  if (active.length === 0) return;
  const { seconds: limit, error } = target;
  // Where symmetry fixes every value, more time would add nothing.
  const chunks = target.chunks ?? (active.every(isExact) ? BIN_COUNT : undefined);
  const planner = chunks === undefined ? new Planner(data, active) : undefined;
  const goal = planner
    ? plannedGoal(data, active, planner, error)
    : sampleGoal(data, active, chunks!);

  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  const cpuSecondsBefore = cpuSecondsOf(active);
  let nextReport = 0;
  // Each partition has a round however short the time is.
  for (let round = 0; !signal?.aborted && (elapsed() < limit || round < active.length); round++) {
    const work = goal.next();
    if (!work) return;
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
    if (elapsed() < limit) await planner?.explore(engine, signal);
    afterRound();

    if (onProgress && round + 1 >= active.length && elapsed() >= nextReport) {
      const left = (goal.cpuSecondsLeft() * elapsed()) / (cpuSecondsOf(active) - cpuSecondsBefore);
      await onProgress(summed(data), elapsed(), Math.min(left, limit - elapsed()));
      nextReport = elapsed() + PROGRESS_SECONDS;
    }
  }
}
