import type { Progress } from '../api/options/types';
import type { Preparation } from '../sampling/loop';
import { durationText } from '../values/time';
import { showStatus } from './output';

type Shown = Pick<Progress, 'seconds' | 'secondsLeft' | 'samples'> & { error?: number };

const QUIET_MILLISECONDS = 200;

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
      secondsLeft !== undefined && `about ${durationText(secondsLeft)} left`,
    ];
    showStatus(parts.filter(Boolean).join(', '));
  };
}

/** Says what a run does before it has a result. A log gets one line, and none if that is soon over. */
export function preparationPrinter(): { show(preparation: Preparation): void; end(): void } {
  let timer: NodeJS.Timeout | undefined;
  let status = '';
  return {
    show({ done, partitions }) {
      status = `preparing the pair law and the partitions: ${done} of ${partitions} done`;
      if (process.stderr.isTTY) showStatus(status);
      else timer ??= setTimeout(() => showStatus(status), QUIET_MILLISECONDS);
    },
    end: () => clearTimeout(timer),
  };
}
