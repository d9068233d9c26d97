// Reports what many short runs leave behind, after a fifth as many to warm up. Needs --expose-gc.
// Arguments: the engine and the number of runs.
import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { run } from 'anyon-virial';

const [engine, count] = process.argv.slice(2);
const { signal } = new AbortController();
const entries = (folder) => (process.platform === 'linux' ? readdirSync(folder).length : 0);

async function usageAfter(runs) {
  for (let seed = 0; seed < runs; seed++) {
    const estimator = seed % 2 ? 'count' : 'smooth';
    const options = { partition: '21', alpha: 0.25, samples: 1024, threads: 2 };
    await run({ ...options, engine, estimator, seed, signal });
    if (seed % 20 === 0) globalThis.gc();
  }
  await sleep(50);
  globalThis.gc();
  const { rss, heapUsed } = process.memoryUsage();
  return { rss, heapUsed, threads: entries('/proc/self/task'), files: entries('/proc/self/fd') };
}

const before = await usageAfter(count / 5);
const after = await usageAfter(count);
const growth = Object.keys(after).map((name) => [name, after[name] - before[name]]);
console.log(JSON.stringify(Object.fromEntries(growth)));
