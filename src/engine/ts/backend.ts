import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Backend } from '../backend';
import { shareBatch, type SharedBatch, type WorkerReport } from './batch';

/** A worker takes much memory, and any number of them gives the same sums. */
export const MAX_WORKERS = Math.max(8, availableParallelism());

function ask(worker: Worker, shared: SharedBatch): Promise<WorkerReport> {
  return new Promise((resolve, reject) => {
    worker.once('error', reject);
    worker.once('message', (report: WorkerReport) => {
      worker.off('error', reject);
      resolve(report);
    });
    worker.postMessage(shared);
  });
}

export function workerBackend(threads: number): Backend {
  // File tracers follow require.resolve.
  const file = require.resolve('../../../dist/engine/ts/worker.js');
  let workers: Worker[] = [];
  let ending: Promise<unknown> = Promise.resolve();
  const endWorkers = (): void => {
    ending = Promise.all([ending, ...workers.map((worker) => worker.terminate())]);
    workers = [];
  };
  return {
    name: 'ts',
    target: 'scalar',
    start(job, batch, done) {
      const needed = Math.min(threads, batch.chunkCount, MAX_WORKERS);
      // The host's flags, such as --input-type, are not for our workers.
      while (workers.length < needed) workers.push(new Worker(file, { execArgv: [] }));
      const shared = shareBatch(job, batch);
      Promise.all(workers.slice(0, needed).map((worker) => ask(worker, shared))).then(
        (reports) =>
          done(null, {
            chunks: reports.reduce((sum, report) => sum + report.chunks, 0),
            bins: shared.bins.slice(),
            cpuSeconds: reports.reduce((sum, report) => sum + report.cpuSeconds, 0),
          }),
        (error: Error) => {
          endWorkers();
          done(error, { chunks: 0, bins: batch.bins, cpuSeconds: 0 });
        },
      );
      return endWorkers;
    },
    async close() {
      endWorkers();
      await ending;
    },
  };
}
