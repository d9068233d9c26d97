import type { RunData } from '../data';
import { parsePath } from '../parse';
import { openCheckpoint } from './checkpoint';
import { decodeDocument } from './decode';
import { readDocument } from './document';

export async function readRunFile(path: string): Promise<RunData> {
  parsePath('a run file', path);
  return decodeDocument(path, await readDocument(path));
}

/** Replaces a run file, but no other kind of file and none that is in use. */
export async function writeRunFile(path: string, data: RunData): Promise<void> {
  const checkpoint = await openCheckpoint(path);
  try {
    await checkpoint.save(data);
  } finally {
    await checkpoint.close();
  }
}
