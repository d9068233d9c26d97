// Reads files while one endless batch is under way. Run it with a libuv pool of one thread.
// Arguments: the engine.
import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { BIN_COUNT, recordLayout } from '../../../dist/engine/bins.js';
import { openEngine } from '../../../dist/engine/open.js';

const engine = openEngine({ engine: process.argv[2], threads: 2 });
const problem = {
  partition: [2, 1],
  method: 'cluster-expansion',
  statistics: { kind: 'single' },
  integrand: 'connected',
  estimator: 'count',
  placement: 'tree',
  area: null,
  alphas: [],
};
const bins = new Float64Array(BIN_COUNT * recordLayout(problem).length);
const batch = { seed: 1, stream: 0, firstChunk: 0, chunkCount: 1e9, seconds: Infinity, bins };
const sampling = engine.sample(problem, batch);

let reads = 0;
for (; reads < 20; reads++) await sleep(10).then(() => readFile(new URL(import.meta.url)));
await engine.close();
console.log(JSON.stringify({ reads, chunks: (await sampling).chunks }));
