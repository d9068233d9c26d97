import { join } from 'node:path';
import { PACKAGE_ROOT } from '../package';
import type { RunData } from '../run/data';

let record: RunData | undefined;

/** The long run that ships with the package. */
export async function readRecord(): Promise<RunData> {
  const { readRunFile } = await import('../run/store/index.js');
  return (record ??= await readRunFile(join(PACKAGE_ROOT, 'data', 'record.json')));
}
