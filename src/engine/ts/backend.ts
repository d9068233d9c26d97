import type { Backend } from '../backend';
import { shareBatch, type SharedBatch, type WorkerReport } from './batch';
import { MAX_WORKERS, Workers } from './workers';

export function workerBackend(threads: number): Backend {
  const file = require.resolve('../../../dist/engine/ts/worker.js');
  const workers = new Workers<SharedBatch, WorkerReport>(file);
  return {
    name: 'ts',
    target: 'scalar',
    start(job, batch, done) {
      const length = Math.min(threads, batch.chunkCount, MAX_WORKERS);
      const shared = shareBatch(job, batch);
      Promise.all(Array.from({ length }, (_, index) => workers.ask(index, shared))).then(
        (reports) =>
          done(null, {
            chunks: reports.reduce((sum, report) => sum + report.chunks, 0),
            bins: shared.bins.slice(),
            cpuSeconds: reports.reduce((sum, report) => sum + report.cpuSeconds, 0),
          }),
        (error: Error) => {
          void workers.end();
          done(error, { chunks: 0, bins: batch.bins, cpuSeconds: 0 });
        },
      );
      return () => void workers.end();
    },
    close: () => workers.end(),
  };
}
