// The long runs of non-abelian anyons that ship with the package.
import { expandedRun, type ReducedRun } from '../methods/cluster/reduced';
import type { ClusterRun } from '../methods/cluster/run';
import type { ModelName } from '../theory/models';
import { InputError } from '../values/errors';
import { remembered } from '../values/remembered';
import { readRecord } from './record';

/* eslint-disable @typescript-eslint/no-require-imports -- so that bundlers take them along */
const FILES: Record<string, () => ReducedRun> = {
  ising: () => require('../../data/ising.json'),
  fibonacci: () => require('../../data/fibonacci.json'),
};
/* eslint-enable */

export const SHIPPED_MODELS = Object.keys(FILES);

export const readModelRun = remembered((model: ModelName): ClusterRun => {
  if (model in FILES) return expandedRun(FILES[model]());
  throw new InputError(
    `only ${SHIPPED_MODELS.join(' and ')} have a shipped run: sample ${model} with run --model ${model} --out FILE, and give that file to show, or to eos as --from`,
  );
});

export async function readShippedRun(name: ModelName | 'record' = 'record'): Promise<ClusterRun> {
  return name === 'record' ? readRecord() : readModelRun(name);
}
