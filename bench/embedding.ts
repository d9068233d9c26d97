import { monitorEventLoopDelay } from 'node:perf_hooks';
import { run } from '../dist/index';

export interface LoopDelay {
  p99Milliseconds: number;
  maxMilliseconds: number;
}

/** The gaps between the ticks of a 1 ms timer during a default run on every core, set-up included. */
export async function measureLoopDelay(): Promise<LoopDelay> {
  const gaps = monitorEventLoopDelay({ resolution: 1 });
  gaps.enable();
  await run({ engine: 'native', time: 5, seed: 1, onProgress: () => {} });
  gaps.disable();
  return { p99Milliseconds: gaps.percentile(99) / 1e6, maxMilliseconds: gaps.max / 1e6 };
}
