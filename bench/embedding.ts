// How long each call holds the event loop.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { eos, fit, levels, merge, run, show, table, trap } from '../dist/index';

export interface LoopDelay {
  call: string;
  p99Milliseconds: number;
  maxMilliseconds: number;
}

/** The gaps between the ticks of a 1 ms timer, set-up included. The runs take every core. */
export async function measureLoopDelays(): Promise<LoopDelay[]> {
  const delays: LoopDelay[] = [];
  async function watch<T>(call: string, action: () => Promise<T>): Promise<T> {
    const gaps = monitorEventLoopDelay({ resolution: 1 });
    gaps.enable();
    await setTimeout(3);
    const result = await action();
    await setTimeout(3);
    gaps.disable();
    delays.push({
      call,
      p99Milliseconds: gaps.percentile(99) / 1e6,
      maxMilliseconds: gaps.max / 1e6,
    });
    return result;
  }
  const sampling = { engine: 'native', time: 5, seed: 1, onProgress: () => {} } as const;
  await watch('run', () => run(sampling));
  const eighth = await watch('run, order 8', () => run({ ...sampling, order: 8 }));
  await watch('trap, 8 anyons', () => trap({ ...sampling, particles: 8 }));
  await watch('levels, 8 anyons', () => levels({ ...sampling, particles: 8, alpha: '0:1:1/12' }));
  const manyLevels = { particles: 4, flavours: 4, alpha: '0:1:1/120', error: 0.01 };
  await watch('levels, 121 α, to an error', () => levels({ ...sampling, ...manyLevels }));
  await watch('table, 4001 α', () => table({ alpha: '0:1:0.00025' }));
  await watch('eos, 4001 densities', () => eos({ alpha: '1/3', density: '0:2:0.0005' }));
  await watch('show, order 8, with covariance', () => show(eighth, { covariance: true }));
  await watch('merge, order 8', () => merge([eighth, eighth]));
  await watch('fit, order 8', () => fit(eighth));
  return delays;
}
