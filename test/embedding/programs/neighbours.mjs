// Runs the same work alone, side by side, and in Workers.
// Arguments: the engine.
import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { run } from 'anyon-virial';

const estimatesOf = async (options) => (await run(options)).G;

if (isMainThread) {
  const runs = [
    { partition: '211', alpha: 0.25, seed: 1 },
    { partition: '211', alpha: 0.125, seed: 2 },
    { order: 3, alpha: 0.25, seed: 1, estimator: 'count' },
  ].map((options) => ({ ...options, engine: process.argv[2], samples: 1e4, threads: 2 }));

  const alone = [];
  for (const options of runs) alone.push(await estimatesOf(options));
  const inWorker = async (workerData) =>
    (await once(new Worker(new URL(import.meta.url), { workerData }), 'message'))[0];
  const [together, inWorkers] = await Promise.all(
    [estimatesOf, inWorker].map((start) => Promise.all(runs.map(start))),
  );
  console.log(JSON.stringify({ alone, together, inWorkers }));
} else {
  parentPort.postMessage(await estimatesOf(workerData));
}
