import type { Progress } from '../api/options/types';
import { STATUS_CHANNEL } from '../values/status';
import { durationText, waitText } from '../values/time';
import { showStatus } from './output';

type Shown = Pick<Progress, 'seconds' | 'secondsLeft' | 'samples'> & { error?: number };

const QUIET_MILLISECONDS = 200;
/** A calculation shows its status after so long, and in a log again after each further interval. */
const STATUS_MILLISECONDS = { first: 1000, inLog: 5000 };

/** Keeps one line up to date on a terminal. In a log, the lines grow rarer as the run goes on. */
export function progressPrinter(): (progress: Shown) => void {
  let next = 1;
  return ({ seconds, secondsLeft, samples, error }) => {
    if (!process.stderr.isTTY && seconds < next) return;
    next = seconds + Math.min(600, Math.max(4, seconds / 4));
    const parts = [
      durationText(seconds),
      `${samples.toExponential(1)} samples`,
      error !== undefined && `largest error ${error.toExponential(1)}`,
      secondsLeft !== undefined && `${waitText(secondsLeft)} left`,
    ];
    showStatus(parts.filter(Boolean).join(', '));
  };
}

/** Says what a run does before it has a result. A log gets one line, and none if that is soon over. */
export function preparationPrinter(): { show(status: string): void; end(): void } {
  let timer: NodeJS.Timeout | undefined;
  let status = '';
  return {
    show(latest) {
      status = latest;
      if (process.stderr.isTTY) showStatus(status);
      else timer ??= setTimeout(() => showStatus(status), QUIET_MILLISECONDS);
    },
    end: () => clearTimeout(timer),
  };
}

/** Shows what the calculations of the `work` announce, unless they are soon over. */
export async function withStatus<T>(work: Promise<T>): Promise<T> {
  let next: number | undefined;
  const show = (status: unknown): void => {
    const now = performance.now();
    next ??= now + STATUS_MILLISECONDS.first;
    if (now < next) return;
    showStatus(String(status));
    if (!process.stderr.isTTY) next = now + STATUS_MILLISECONDS.inLog;
  };
  STATUS_CHANNEL.subscribe(show);
  return work.finally(() => STATUS_CHANNEL.unsubscribe(show));
}
