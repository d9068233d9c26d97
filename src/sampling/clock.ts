// The time of a run: how long its rounds are, when it reports, and what it keeps for the result.
import type { Run } from '../runs/run';
import type { Work } from '../runs/work';
import { inTurnsUntil, unlessAborted, type Steps } from '../values/steps';

/** Starting the threads of a round can take some milliseconds. */
const ROUND_SECONDS = 0.5;
/** What the result may take after the time is up. */
const FREE_SECONDS = 0.1;
const PROGRESS_SECONDS = 0.25;
/** The most of a run's time that its progress may take. The error of a large mixture is slow to find. */
const PROGRESS_PART = 0.05;
/** The most that one report works on the error. */
const ERROR_SECONDS = 0.15;

export class Clock {
  /** The seconds that the result is expected to take after the sampling, once they are known. */
  resultSeconds?: number;
  private nextReport = 0;
  /** The last error that was found, and the calculation of the next one. */
  private error?: number;
  private errorSteps?: Steps<number | undefined>;

  /** The `limit` is in seconds from `start`, as `performance.now` gave it. */
  constructor(
    private readonly start: number,
    private limit: number,
  ) {}

  elapsed(): number {
    return (performance.now() - this.start) / 1000;
  }

  secondsLeft(): number {
    return this.limit - this.elapsed();
  }

  /** The first rounds are short, so that an early stop still has a whole result, with its time well shared. */
  roundSeconds(share: number): number {
    const pass = Math.min(this.elapsed() + 0.05, this.limit / 6);
    return Math.max(0, Math.min(ROUND_SECONDS, pass * share, this.secondsLeft()));
  }

  /** Ends the sampling early enough for a slow result. Call it after each round, once the run has a result. */
  async keepTimeForResult(work: Work, signal?: AbortSignal): Promise<void> {
    if (this.resultSeconds !== undefined) return;
    const seconds = await unlessAborted(work.secondsForResult(this.elapsed() / this.limit), signal);
    if (seconds === undefined) return;
    this.resultSeconds = Math.max(0, seconds - FREE_SECONDS);
    this.limit -= Math.min(this.limit / 2, this.resultSeconds);
  }

  /** Calls `report` if it is due, with the largest error that is known. A slow error is spread over several reports. */
  async reportIfDue(data: Run, report: (total: Run, error?: number) => unknown): Promise<void> {
    const asked = this.elapsed();
    if (asked < this.nextReport) return;
    const { method } = data.settings;
    const total = method.snapshotOf(data);
    this.errorSteps ??= method.largestError(total);
    const end = asked + Math.min(ERROR_SECONDS, this.secondsLeft());
    const found = await inTurnsUntil(this.errorSteps, () => this.elapsed() > end);
    if (found) [this.error, this.errorSteps] = [found.value, undefined];
    const shown = report(total, this.error);
    const spent = this.elapsed() - asked;
    await shown;
    this.nextReport = this.elapsed() + Math.max(PROGRESS_SECONDS, spent / PROGRESS_PART);
  }
}
