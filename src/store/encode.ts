import { MAX_FILE_MEGABYTES } from '../runs/limit';
import type { Run } from '../runs/run';
import { InputError } from '../values/errors';
import { jsonPieces } from '../values/json';
import { sumOf } from '../values/list';
import { inTurns, mapSteps } from '../values/steps';
import { checksumOf } from './checksum';
import { checkSize } from './document';
import { FORMAT, FORMAT_VERSION } from './format';
import { checkHeap } from './heap';
import { RUN_FILE_SCHEMA } from './schema';

export interface EncodedRun {
  checksum: string;
  /** The file's text, in pieces so that no step holds up the event loop. */
  pieces: string[];
}

export async function encodeRun(path: string, run: Run): Promise<EncodedRun> {
  const { system, method } = run.settings;
  checkHeap(path, Math.min(method.fileSizeOf(run).bytes, 1e6 * MAX_FILE_MEGABYTES));
  const fields = await inTurns(method.encode(run)).catch((error) => {
    throw error instanceof InputError
      ? new InputError(`cannot write ${path}: ${error.message}`)
      : error;
  });
  // The schema puts the fields in order.
  const document = RUN_FILE_SCHEMA.parse({
    format: FORMAT,
    formatVersion: FORMAT_VERSION,
    checksum: '0'.repeat(64),
    system,
    method: method.name,
    producers: run.producers,
    ...fields,
  });
  document.checksum = await checksumOf(document);
  const pieces = await inTurns(mapSteps(jsonPieces(document, false), (piece) => piece));
  checkSize(path, sumOf(pieces.map(({ length }) => length)));
  return { checksum: document.checksum, pieces };
}
