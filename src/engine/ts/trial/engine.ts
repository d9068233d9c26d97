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
  const closing = new AbortController();
  // Each worker's request listens to it.
  setMaxListeners(MAX_WORKERS, closing.signal);
  const ask = (index: number, request: Request): Promise<Reply> =>
    workers.ask(index, request, closing.signal);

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
    async walk(job, walk) {
      try {
        return await share(job, walk);
      } catch (error) {
        await workers.end();
        throw closing.signal.aborted ? closing.signal.reason : error;
      }
    },
    close() {
      closing.abort(new Error('the engine was closed'));
      return workers.end();
    },
  };
}
