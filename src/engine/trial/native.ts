// The C++ engine for trial states, as JavaScript sees it.
import type { Addon } from '../native';
import type { TrialJob } from './job';
import type { TrialEngine, Walk, WalkResult } from './walk';

interface TrialAddon extends Addon {
  /** Returns a ticket for `stop`. A walk that was stopped gives null. */
  walk(
    job: TrialJob,
    walk: Walk & { target: string; threads: number },
    done: (error: Error | null, result: WalkResult | null) => void,
  ): number;
}

export function nativeTrialEngine(
  addon: Addon,
  threads: number,
  target = addon.targets()[0],
): TrialEngine {
  const running = new Map<number, Promise<unknown>>();
  return {
    name: 'native',
    target,
    async walk(job, walk) {
      let finish!: (outcome: [Error | null, WalkResult | null]) => void;
      const finished = new Promise<[Error | null, WalkResult | null]>((done) => (finish = done));
      const request = { ...walk, target, threads };
      const ticket = (addon as TrialAddon).walk(job, request, (...outcome) => finish(outcome));
      running.set(ticket, finished);
      const [error, result] = await finished;
      running.delete(ticket);
      if (!result) throw error ?? new Error('the engine was closed');
      return result;
    },
    async close() {
      for (const ticket of running.keys()) addon.stop(ticket);
      await Promise.all(running.values());
    },
  };
}
