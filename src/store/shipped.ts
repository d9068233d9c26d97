// The runs that ship with the package, by name.
import { join } from 'node:path';
import { expandedRun, type ReducedRun } from '../methods/cluster/reduced';
import { asClusterRun, type ClusterRun } from '../methods/cluster/run';
import type { Energy } from '../methods/trial/types';
import { summed } from '../paths/sums';
import type { ModelName } from '../theory/models';
import { InputError } from '../values/errors';
import { PACKAGE_ROOT } from '../values/package';
import { remembered } from '../values/remembered';
import { decodeDocument } from './decode';
import type { RunDocument } from './format';

export const SHIPPED_RUNS = ['record', 'boson-point', 'neutral-gas'];

export function shippedPath(name: string): string {
  return join(PACKAGE_ROOT, 'data', `${name}.json`);
}

/* eslint-disable @typescript-eslint/no-require-imports -- so that bundlers take them along */
const recordFile = (): RunDocument => require('../../data/record.json');
const MODEL_FILES: Record<string, () => ReducedRun> = {
  ising: () => require('../../data/ising.json'),
  fibonacci: () => require('../../data/fibonacci.json'),
};
/** The larger clouds of ground.csv that have one flavour, as a list for each α from 1/12 to 11/12. */
export const readClouds = (): (Energy & { particles: number })[][] =>
  require('../../data/clouds.json');
/* eslint-enable */

export const SHIPPED_MODELS = Object.keys(MODEL_FILES);

/** The long run of abelian anyons. Its checksum is check enough, and spares the schema library. */
export const readRecord = remembered(async (): Promise<ClusterRun> => {
  const opened = { original: recordFile(), document: recordFile(), warnings: [] };
  return summed(asClusterRun(await decodeDocument('the record', opened)));
});

export const readModelRun = remembered((model: ModelName): ClusterRun => {
  if (model in MODEL_FILES) return expandedRun(MODEL_FILES[model]());
  throw new InputError(
    `only ${SHIPPED_MODELS.join(' and ')} have a shipped run: sample ${model} with run --model ${model} --out FILE, and give that file to show, or to eos as --from`,
  );
});

export async function readShippedRun(name: ModelName | 'record' = 'record'): Promise<ClusterRun> {
  return name === 'record' ? readRecord() : readModelRun(name);
}
