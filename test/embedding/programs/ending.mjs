// Starts a run of an hour and ends it in the named way. The process must then exit by itself.
// Arguments: the engine and the way.
import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Worker } from 'node:worker_threads';
import { iterate, run } from 'anyon-virial';

const [engine, way] = process.argv.slice(2);
const options = { engine, partition: '211', alpha: 0.25, time: '1h', threads: 2, seed: 1 };
const messageOf = (promise) => promise.catch((error) => error.message);

const ways = {
  async abort() {
    const controller = new AbortController();
    // From a timer, so that it finds a batch under way.
    const onProgress = () => void setTimeout(() => controller.abort(), 20);
    const { aborted, samples } = await run({ ...options, signal: controller.signal, onProgress });
    return aborted && samples[211] > 0;
  },
  async break() {
    for await (const { samples } of iterate(options)) return samples[211] > 0;
  },
  pipeline() {
    const write = (result, _, done) => done(new Error(`full at ${Object.keys(result.G)}`));
    return messageOf(pipeline(iterate(options), new Writable({ objectMode: true, write })));
  },
  throw() {
    const onProgress = () => {
      throw new Error('from onProgress');
    };
    return messageOf(run({ ...options, onProgress }));
  },
  exit() {
    return run({ ...options, onProgress: () => void setTimeout(() => process.exit(7), 20) });
  },
  exitWithWorker() {
    const worker = new Worker(new URL(import.meta.url), {
      argv: [engine, 'forever'],
      stdout: true,
    });
    return new Promise(() => worker.stdout.on('data', () => process.exit(7)));
  },
  forever: () => run({ ...options, onProgress: () => console.log('running') }),
  crash() {
    return run({ ...options, onProgress: () => void setTimeout(() => JSON.parse('{'), 20) });
  },
};

// The file read starts libuv's pool, which would otherwise count as threads left behind.
await readFile(new URL(import.meta.url));
const threads = () => (process.platform === 'linux' ? readdirSync('/proc/self/task').length : 0);
const before = threads();
const outcome = await ways[way]();
process.on('exit', () => console.log(JSON.stringify({ outcome, threadsLeft: threads() - before })));
