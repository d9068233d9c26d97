import { setImmediate } from 'node:timers/promises';
import { remembered } from '../values/remembered';
import type { Batch, BatchResult, Engine, EngineName } from './engine';
import { prepareJob, type Job } from './job';
import type { Problem } from './problem';
import { tableSource } from './table';
import { tuningFor, type Tuning } from './tuning';

/** What differs between the two engines. */
export interface Backend {
  name: EngineName;
  target: string;
  /** Returns a function that ends the work early. */
  start(
    job: Job,
    batch: Batch,
    done: (error: Error | null, result: BatchResult) => void,
  ): () => void;
  /** Called when all work has been ended. Resolves once the threads are gone. */
  close(): Promise<void>;
}

/** `tune` is for the benchmarks. */
export function engineOn(backend: Backend, tune: (problem: Problem) => Tuning = tuningFor): Engine {
  const tableFor = tableSource();
  const jobFor = remembered((problem: Problem) => prepareJob(problem, tune(problem), tableFor));
  const drops = new Set<() => void>();
  const sample: Engine['sample'] = (problem, batch, signal) =>
    new Promise((resolve, reject) => {
      let stop: (() => void) | undefined;
      const drop = (): void => {
        stop?.();
        settle(null, { chunks: 0, bins: batch.bins, cpuSeconds: 0 });
      };
      const settle = (error: Error | null, result?: BatchResult): void => {
        drops.delete(drop);
        signal?.removeEventListener('abort', drop);
        if (error) reject(error);
        else resolve(result!);
      };
      if (signal?.aborted) return drop();
      drops.add(drop);
      signal?.addEventListener('abort', drop);
      jobFor(problem)
        .then((job) => {
          if (drops.has(drop)) stop = backend.start(job, batch, settle);
        })
        .catch(settle);
    });
  let isClosed = false;
  const prepare = async (problems: readonly Problem[]): Promise<void> => {
    for (const problem of problems) {
      if (isClosed) return;
      // Its sampling reports what goes wrong.
      await jobFor(problem).catch(() => {});
      await setImmediate();
    }
  };
  const close = (): Promise<void> => {
    isClosed = true;
    for (const drop of drops) drop();
    return backend.close();
  };
  return { name: backend.name, target: backend.target, prepare, sample, close };
}
