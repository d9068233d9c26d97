import type { Result } from '../methods/cluster/types';
import { parseRunOptions } from './options/run';
import type { Progress, RunOptions } from './options/types';
import { runChecked, type RunResult } from './run';

/**
 * Runs like `run`, and yields the result so far up to twice a second, then the final one. A slow
 * reader skips to the latest. Leaving the loop stops the run.
 * @example
 * for await (const { A } of iterate({ time: '1h' })) if (A && Math.max(...A[4].error) < 1e-5) break;
 */
export async function* iterate(options: RunOptions = {}): AsyncGenerator<RunResult, void> {
  const checked = parseRunOptions(options);
  const { signal, onProgress } = checked;
  signal?.throwIfAborted();
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  signal?.addEventListener('abort', stop);

  let latest: Progress | undefined;
  let ended = false;
  let wake = (): void => {};
  const running = runChecked<Result>({
    ...checked,
    signal: controller.signal,
    onProgress(progress) {
      latest = progress;
      wake();
      return onProgress?.(progress);
    },
  });
  const settled = Promise.allSettled([running]).then(() => {
    ended = true;
    wake();
  });

  try {
    while (!ended) {
      const report = latest;
      latest = undefined;
      if (report) yield report.result();
      else await new Promise<void>((resolve) => (wake = resolve));
    }
    yield await running;
  } finally {
    stop();
    signal?.removeEventListener('abort', stop);
    await settled;
  }
}
