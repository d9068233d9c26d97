// Shares the walkers of one walk between worker threads, with the same result on any number of them.
import { setMaxListeners } from 'node:events';
import { sumOf } from '../../../values/list';
import type { TrialJob } from '../../trial/job';
import { EXTRA_COLUMNS, type TrialEngine, type Walk, type WalkResult } from '../../trial/walk';
import { MAX_WORKERS, Workers } from '../workers';
import type { WalkerResult } from './sums';
import type { Reply, Request } from './worker';

export function workerTrialEngine(threads: number): TrialEngine {
  const file = require.resolve('../../../../dist/engine/ts/trial/worker.js');
  const workers = new Workers<Request, Reply>(file);
  let current = new AbortController();
  const ask = (index: number, request: Request): Promise<Reply> =>
    workers.ask(index, request, current.signal);

  async function share(job: TrialJob, walk: Walk): Promise<WalkResult> {
    const count = walk.positions.length / (2 * sumOf(job.populations));
    const parts = Math.min(threads, count, MAX_WORKERS);
    const edge = (part: number): number => Math.floor((part * count) / parts);
    const replies = await Promise.all(
      Array.from({ length: parts }, (_, part) =>
        ask(part, { job, walk, firstWalker: edge(part), endWalker: edge(part + 1) }),
      ),
    );
    const walkers = replies.flatMap((reply) => reply.walkers);
    const joined = (name: keyof WalkerResult): Float64Array =>
      new Float64Array(walkers.flatMap((walker) => walker[name]));
    const result = {
      positions: joined('positions'),
      accepted: joined('accepted'),
      records: joined('records'),
      slopes: joined('slopes'),
      moments: new Float64Array(),
      cpuSeconds: sumOf(replies.map((reply) => reply.cpuSeconds)),
    };
    if (walk.task !== 'moments') return result;

    const columns = job.layout.count + EXTRA_COLUMNS;
    const { moments, cpuSeconds } = await ask(0, { slopes: result.slopes, columns });
    const slopes = new Float64Array();
    return { ...result, slopes, moments, cpuSeconds: result.cpuSeconds + cpuSeconds };
  }

  return {
    name: 'ts',
    target: 'scalar',
    async walk(job, walk, signal) {
      signal?.throwIfAborted();
      const controller = (current = new AbortController());
      // Each worker's request listens to it.
      setMaxListeners(MAX_WORKERS, controller.signal);
      const abort = (): void => controller.abort(signal?.reason);
      signal?.addEventListener('abort', abort);
      try {
        return await share(job, walk);
      } catch (error) {
        await workers.end();
        throw controller.signal.aborted ? controller.signal.reason : error;
      } finally {
        signal?.removeEventListener('abort', abort);
      }
    },
    close() {
      current.abort(new Error('the engine was closed'));
      return workers.end();
    },
  };
}
