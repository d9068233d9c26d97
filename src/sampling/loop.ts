// The sampling loop of any method. It has the clock, the goal and the progress, and asks the work for short rounds.
import { setImmediate } from 'node:timers/promises';
import type { Run, Start } from '../runs/run';
import type { Machine, Work } from '../runs/work';
import { inTurnsUntil } from '../values/steps';
import { Clock } from './clock';
import { ErrorGoal } from './goal';

export interface Control {
  signal?: AbortSignal;
  /** Called before each round until the run has a result, with what it is doing. */
  onPrepare?(status: string): void;
  /** `run` is a snapshot. `secondsLeft` is an estimate, and need not be finite. */
  onProgress?(run: Run, seconds: number, secondsLeft: number, error?: number): unknown;
}

export class Sampler {
  readonly work: Work;
  readonly goal?: ErrorGoal;
  private readonly cpuSecondsBefore: number;

  /** Without a `target` for the error, the run goes on until its time is up or its work is done. */
  constructor(
    private readonly start: Start,
    machine: Machine,
    private readonly clock: Clock,
    target?: number,
  ) {
    this.work = start.begin(machine, {
      elapsed: () => clock.elapsed(),
      secondsLeft: () => clock.secondsLeft(),
      roundSeconds: (share) => clock.roundSeconds(share),
      // A run to an error does not know its length, so it plans for twice the time so far.
      cpuSecondsToCome: () =>
        this.goal ? this.work.cpuSeconds() : this.cpuPerSecond() * clock.secondsLeft(),
    });
    this.cpuSecondsBefore = this.work.cpuSeconds();
    if (target !== undefined) this.goal = new ErrorGoal(this.work, target);
  }

  private cpuPerSecond(): number {
    return (this.work.cpuSeconds() - this.cpuSecondsBefore) / this.clock.elapsed();
  }

  private secondsLeft(): number {
    const cpuSeconds = Math.min(
      this.work.cpuSecondsLeft(),
      this.goal?.cpuSecondsLeft() ?? Infinity,
    );
    const sampling = Math.min(cpuSeconds / this.cpuPerSecond(), this.clock.secondsLeft());
    return sampling + (this.clock.resultSeconds ?? 0);
  }

  /** Samples until the goal is met, the time is up or the signal aborts. */
  async sample({ signal, onPrepare, onProgress }: Control, afterRound: () => void): Promise<void> {
    const { work, goal, clock } = this;
    const mustEnd = (): boolean =>
      signal?.aborted === true || (!work.preparation() && clock.secondsLeft() <= 0);
    for (;;) {
      await setImmediate();
      if (mustEnd()) return;
      const aim = goal ? (await inTurnsUntil(goal.aim(), mustEnd))?.value : 'improve';
      if (!aim) return;
      const status = work.preparation();
      if (status) onPrepare?.(status);
      if (!(await work.round(aim, signal))) return;
      afterRound();
      if (work.preparation()) continue;
      await clock.keepTimeForResult(work, signal);
      if (!onProgress) continue;
      await clock.reportIfDue(this.start.run, (run, error) =>
        onProgress(run, clock.elapsed(), this.secondsLeft(), error),
      );
    }
  }
}
