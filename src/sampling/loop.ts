// The sampling loop: short rounds, so that every partition advances and an interruption loses little.
import { setImmediate } from 'node:timers/promises';
import { BIN_COUNT } from '../engine/bins';
import type { Engine } from '../engine/engine';
import { isFixedBySymmetry } from '../engine/symmetry';
import type { RunData, Tally } from '../runs/data';
import type { Start } from '../runs/setup';
import { streamOf } from '../runs/streams';
import { cpuSecondsOf } from '../runs/tally';
import { inTurnsUntil } from '../values/steps';
import { Clock } from './clock';
import { extend } from './extend';
import { firstPassWatcher } from './first-pass';
import { plannedGoal, sampleGoal, type StopRule } from './goal';
import { Planner } from './planner';
import type { Look } from './prospects';

export interface Preparation {
  done: number;
  partitions: number;
}

export interface Control {
  signal?: AbortSignal;
  /** Called before each round of the first pass, which also builds the table and the programs. */
  onPrepare?(preparation: Preparation): void;
  /** `data` is a summed snapshot. `secondsLeft` is an estimate, and need not be finite. */
  onProgress?(data: RunData, seconds: number, secondsLeft: number, error?: number): unknown;
  onWarning(message: string): void;
}

function isExact({ problem }: Tally): boolean {
  return (
    problem.estimator === 'smooth' &&
    problem.alphas.every((alpha) => isFixedBySymmetry(problem, alpha))
  );
}

/** Samples until the goal is met, the time is up or the signal aborts. The time counts from `start`, as `performance.now` gave it. Calls `afterRound` often, and gives its looks at the error. */
export async function sampleUntilDone(
  { data, active, focus }: Start,
  engine: Engine,
  until: StopRule,
  start: number,
  { signal, onPrepare, onProgress, onWarning }: Control,
  afterRound: () => void,
): Promise<readonly Look[]> {
  if (active.length === 0) return [];
  // A large run takes long to set up, and as long to plan.
  await setImmediate();
  // Where symmetry fixes every value, more time would add nothing.
  const chunks = until.chunks ?? (active.every(isExact) ? BIN_COUNT : undefined);
  const clock = new Clock(start, until.seconds);
  const cpuSecondsBefore = cpuSecondsOf(active);
  const cpuPerSecond = (): number => (cpuSecondsOf(active) - cpuSecondsBefore) / clock.elapsed();
  // A run to an error does not know its length, so it plans for twice the time so far.
  const expectedSeconds = (): number =>
    until.error === undefined
      ? cpuSecondsOf(data.tallies) + cpuPerSecond() * clock.secondsLeft()
      : 2 * cpuSecondsOf(data.tallies);
  const focused = { ...data, settings: focus };
  const planner = chunks === undefined ? new Planner(focused, active, expectedSeconds) : undefined;
  const goal = planner
    ? plannedGoal(focused, active, planner, until.error)
    : sampleGoal(data, active, chunks!);

  const watchFirstPass = firstPassWatcher(active.length, until.seconds, onWarning);
  const report = (total: RunData, error?: number): unknown => {
    const sampling = Math.min(goal.cpuSecondsLeft() / cpuPerSecond(), clock.secondsLeft());
    const left = sampling + (clock.resultSeconds ?? 0);
    return onProgress?.(total, clock.elapsed(), left, error);
  };
  for (let round = 0; !signal?.aborted; round++) {
    // Each partition has a round however short the time is.
    const isFirstPass = round < active.length;
    const mustEnd = (): boolean => !!signal?.aborted || (!isFirstPass && clock.secondsLeft() <= 0);
    const work = (await inTurnsUntil(goal.next(), mustEnd))?.value;
    if (!work) break;
    if (round === 0) void engine.prepare(active.map(({ problem }) => problem));
    if (isFirstPass) onPrepare?.({ done: round, partitions: active.length });
    const length = { chunkCount: work.chunkCount, seconds: clock.roundSeconds(work.share) };
    await extend(work.tally, engine, streamOf(data.settings), length, signal);
    watchFirstPass(round + 1, clock.elapsed());
    if (round + 1 >= active.length) await clock.keepTimeForResult(data, signal);
    if (clock.secondsLeft() > 0) await planner?.explore(engine, signal);
    afterRound();
    if (onProgress && round + 1 >= active.length) await clock.reportIfDue(data, report);
  }
  return goal.looks;
}
