// The time of a run: how long its rounds are, when it reports, and what it keeps for the result.
import { analysisOf } from '../analysis/places';
import type { RunData } from '../runs/data';
import { summed } from '../runs/sums';
import { inTurnsUntil, unlessAborted, type Steps } from '../values/steps';
import { largestError } from './prospects';

/** Starting the threads of a round can take some milliseconds. */
const ROUND_SECONDS = 0.5;
/** What the result may take after the time is up. */
const FREE_SECONDS = 0.1;
const PROGRESS_SECONDS = 0.25;
/** The most of a run's time that its progress may take. The error of a large mixture is slow to find. */
const PROGRESS_PART = 0.05;
/** The most that one report works on the error. */
const ERROR_SECONDS = 0.15;

/** A result is timed at three α. With fewer α than this, timing a fit would cost more than it saves. */
const LEAST_TIMED_ALPHAS = 12;
/** A fit is timed after this part of the run, as its cost grows with the samples. */
const FIT_TIMED_AFTER = 1 / 3;

/** How much earlier the sampling must end, to leave time for the result of a large mixture or of many levels. */
function* reserveFor(data: RunData): Steps<number> {
  const total = summed(data);
  const { alpha } = data.settings;
  const analysis = analysisOf(total);
  if (analysis.fittedError && alpha.length < LEAST_TIMED_ALPHAS) return 0;
  const trials: number[] = [];
  for (const part of [1, 2, 3]) {
    const start = performance.now();
    const tried = alpha[Math.floor((part * alpha.length) / 5)];
    if (analysis.fittedError) yield* analysis.resultSteps(total, { alpha: [tried] });
    else analysis.headlineVariances(total, tried);
    trials.push((performance.now() - start) / 1000);
    yield;
  }
  return Math.max(0, alpha.length * Math.min(...trials) - FREE_SECONDS);
}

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

  /** Call this after each round, once every tally has samples. It acts once. */
  async keepTimeForResult(data: RunData, signal?: AbortSignal): Promise<void> {
    const due = analysisOf(data).fittedError ? FIT_TIMED_AFTER * this.limit : 0;
    if (this.resultSeconds !== undefined || this.elapsed() < due) return;
    this.resultSeconds = (await unlessAborted(reserveFor(data), signal)) ?? 0;
    this.limit -= Math.min(this.limit / 2, this.resultSeconds);
  }

  /** Calls `report` if it is due, with the largest error that is known. A slow error is spread over several reports. */
  async reportIfDue(
    data: RunData,
    report: (total: RunData, error?: number) => unknown,
  ): Promise<void> {
    const asked = this.elapsed();
    if (asked < this.nextReport) return;
    const total = summed(data);
    this.errorSteps ??= largestError(total);
    const end = asked + Math.min(ERROR_SECONDS, this.secondsLeft());
    const found = await inTurnsUntil(this.errorSteps, () => this.elapsed() > end);
    if (found) [this.error, this.errorSteps] = [found.value, undefined];
    const shown = report(total, this.error);
    const spent = this.elapsed() - asked;
    await shown;
    this.nextReport = this.elapsed() + Math.max(PROGRESS_SECONDS, spent / PROGRESS_PART);
  }
}
