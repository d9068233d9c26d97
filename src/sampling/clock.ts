// The time of a run: how long its rounds are, when it reports, and what it keeps for the result.
import { analysisOf } from '../analysis/places';
import type { RunData } from '../runs/data';
import { summed } from '../runs/tally';

/** Starting the threads of a round can take some milliseconds. */
const ROUND_SECONDS = 0.5;
/** What the result may take after the time is up. */
const FREE_SECONDS = 0.1;
const PROGRESS_SECONDS = 0.25;
/** The most of a run's time that its progress may take. The error of a large mixture is slow to find. */
const PROGRESS_PART = 0.05;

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

export class Clock {
  private reserve = 0;
  private nextReport = 0;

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

  /** Call this once every tally has samples. */
  keepTimeForResult(data: RunData): void {
    this.reserve = reserveFor(data);
    this.limit -= Math.min(this.limit / 2, this.reserve);
  }

  /** Calls `report` if it is due. A report takes about as long as the result. */
  async reportIfDue(report: () => unknown): Promise<void> {
    const asked = this.elapsed();
    const fits = this.reserve === 0 || this.reserve < this.secondsLeft();
    if (asked < this.nextReport || !fits) return;
    const shown = report();
    const spent = this.elapsed() - asked;
    await shown;
    this.nextReport = this.elapsed() + Math.max(PROGRESS_SECONDS, spent / PROGRESS_PART);
  }
}
