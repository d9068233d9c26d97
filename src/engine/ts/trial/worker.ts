import { parentPort } from 'node:worker_threads';
import type { TrialJob } from '../../trial/job';
import type { Walk } from '../../trial/walk';
import { threadSeconds } from '../batch';
import { sumMoments, walkOne, type WalkerResult } from './sums';

export type Request =
  | { job: TrialJob; walk: Walk; firstWalker: number; endWalker: number }
  | { slopes: Float64Array; columns: number };

export interface Reply {
  walkers: WalkerResult[];
  moments: Float64Array;
  cpuSeconds: number;
}

function answer(request: Request): Reply {
  const before = threadSeconds();
  const reply: Reply = { walkers: [], moments: new Float64Array(), cpuSeconds: 0 };
  if ('slopes' in request) {
    reply.moments = sumMoments(request.slopes, request.columns);
  } else {
    for (let index = request.firstWalker; index < request.endWalker; index++) {
      reply.walkers.push(walkOne(request.job, request.walk, index));
    }
  }
  reply.cpuSeconds = threadSeconds() - before;
  return reply;
}

parentPort!.on('message', (request: Request) => parentPort!.postMessage(answer(request)));
