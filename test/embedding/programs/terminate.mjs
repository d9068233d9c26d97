// Ends Workers at different moments of a run, from outside and by process.exit() inside.
// Arguments: the engine and the number of Workers.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { run } from 'anyon-virial';

const options = { partition: '211', estimator: 'count', alpha: 0.25, threads: 2 };

if (isMainThread) {
  const [engine, count] = process.argv.slice(2);
  const exitCodes = new Set();
  for (let index = 0; index < Number(count); index++) {
    const worker = new Worker(new URL(import.meta.url), { workerData: { engine, index } });
    const exit = once(worker, 'exit');
    await once(worker, 'message');
    if (index % 3 !== 2) await sleep(index % 17).then(() => worker.terminate());
    exitCodes.add((await exit)[0]);
  }
  const { samples } = await run({ ...options, engine, samples: 1024 });
  console.log(JSON.stringify({ exitCodes: [...exitCodes].sort(), samples }));
} else {
  const { engine, index } = workerData;
  await run({ ...options, engine, samples: 512 });
  parentPort.postMessage('loaded');
  if (index % 3 === 2) setTimeout(() => process.exit(7), index % 17);
  // Short runs are most often ended inside the binding, and a long one inside the kernel.
  for (;;) await run({ ...options, engine, samples: index % 2 ? 512 : 1e12 });
}
