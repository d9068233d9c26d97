import { join } from 'node:path';
import type { RunData } from '../samples/data';
import { summed } from '../samples/tally';
import { PACKAGE_ROOT } from '../values/package';
import { decodeDocument } from './decode';
import { readDocument } from './document';

/** With the tallies as the file has them. */
export async function readStored(path: string): Promise<RunData> {
  return decodeDocument(path, await readDocument(path));
}

/** Ready for the analysis. */
export async function readRunFile(path: string): Promise<RunData> {
  return summed(await readStored(path));
}

let record: RunData | undefined;

/** The long run that ships with the package. */
export async function readRecord(): Promise<RunData> {
  return (record ??= await readRunFile(join(PACKAGE_ROOT, 'data', 'record.json')));
}
