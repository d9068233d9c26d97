// A thread that takes steps of searches. The optimiser's algebra would block the main thread, and limit a run of many cases to a few cores.
import { parentPort } from 'node:worker_threads';
import type { EngineName } from '../../engine/engine';
import { openTrialEngine } from '../../engine/trial/open';
import type { TrialEngine } from '../../engine/trial/walk';
import { threadSeconds } from '../../engine/ts/batch';
import type { Search } from './search/search';
import { stepOf, type StepSettings } from './search/step';

export interface StepRequest {
  search: Search;
  settings: StepSettings;
  engine: EngineName;
  threads: number;
}

async function answer({ search, settings, ...options }: StepRequest): Promise<Search | undefined> {
  const engine = openTrialEngine(options);
  const before = threadSeconds();
  let engineSeconds = 0;
  const timed: TrialEngine = {
    ...engine,
    async walk(job, walk) {
      const result = await engine.walk(job, walk);
      engineSeconds += result.cpuSeconds;
      return result;
    },
  };
  const cpuSeconds = (): number => engineSeconds + threadSeconds() - before;
  return stepOf(timed, search, settings, cpuSeconds).finally(engine.close);
}

parentPort!.on('message', async (request: StepRequest) =>
  parentPort!.postMessage(await answer(request)),
);
