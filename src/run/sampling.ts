// The sampling loop: short rounds, so that every partition advances and an interruption loses little.
import type { Engine } from '../engine/engine';
import type { RunData, Tally } from './data';
import { errorGoal, sampleGoal, timeGoal } from './goal';
import type { Request } from './options';
import { Planner } from './planner';
import { progressOf } from './progress';
import { cpuSecondsOf, extend } from './tally';

/** Starting the threads of a round can take some milliseconds. */
const ROUND_SECONDS = 0.5;
const PROGRESS_SECONDS = 0.25;

/** Samples until the goal is met, the time is up or the signal aborts. Calls `afterRound` often. */
export async function sampleUntilDone(
  data: RunData,
  active: readonly Tally[],
  engine: Engine,
  request: Request,
  afterRound: () => void,
): Promise<void> {
  if (active.length === 0) return;
  const { signal, view, chunks, error } = request;
  const flavours = view.flavours ?? 1;
  const planner = chunks === undefined ? new Planner(data, active, flavours) : undefined;
  const goal = !planner
    ? sampleGoal(data, active, chunks!)
    : error
      ? errorGoal(data, active, planner, error, flavours)
      : timeGoal(planner);

  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  const cpuSecondsBefore = cpuSecondsOf(active);
  let nextReport = 0;
  // Each partition has a round however short the time is.
  for (
    let round = 0;
    !signal?.aborted && (elapsed() < request.seconds || round < active.length);
    round++
  ) {
    const work = goal.next();
    if (!work) return;
    if (round < active.length) request.onPrepare?.({ done: round, partitions: active.length });
    // The first rounds are short, so that an early stop still has a whole result.
    const turn = Math.min(4 * elapsed() + 0.05, request.seconds / 6);
    const length = Math.min(ROUND_SECONDS, turn * work.share);
    const seconds = Math.max(0, Math.min(length, request.seconds - elapsed()));
    await extend(
      work.tally,
      engine,
      data.settings,
      { chunkCount: work.chunkCount, seconds },
      signal,
    );
    if (elapsed() < request.seconds) await planner?.explore(engine, signal);
    afterRound();

    if (request.onProgress && round + 1 >= active.length && elapsed() >= nextReport) {
      const left = (goal.cpuSecondsLeft() * elapsed()) / (cpuSecondsOf(active) - cpuSecondsBefore);
      await request.onProgress(
        progressOf(data, view, elapsed(), Math.min(left, request.seconds - elapsed())),
      );
      nextReport = elapsed() + PROGRESS_SECONDS;
    }
  }
}
