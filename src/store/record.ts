import type { PlaneRun } from '../runs/data';
import { summed } from '../runs/sums';
import { decodeDocument } from './decode';
import type { RunDocument } from './schema';

let record: PlaneRun | undefined;

/** The long run that ships with the package. Its checksum is check enough, and spares the schema library. */
export async function readRecord(): Promise<PlaneRun> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- so that bundlers take it along
  const document: RunDocument = require('../../data/record.json');
  const opened = { original: document, document, warnings: [] };
  record ??= summed(await decodeDocument('the record', opened)) as PlaneRun;
  return record;
}
