import { asClusterRun, type ClusterRun } from '../methods/cluster/run';
import { summed } from '../paths/sums';
import { decodeDocument } from './decode';
import type { RunDocument } from './format';

let record: ClusterRun | undefined;

/** The long run that ships with the package. Its checksum is check enough, and spares the schema library. */
export async function readRecord(): Promise<ClusterRun> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- so that bundlers take it along
  const document: RunDocument = require('../../data/record.json');
  const opened = { original: document, document, warnings: [] };
  record ??= summed(asClusterRun(await decodeDocument('the record', opened)));
  return record;
}
