// From a document of the right shape to its run.
import { METHODS } from '../methods/table';
import type { Method, Run } from '../runs/run';
import { InputError } from '../values/errors';
import { inTurns } from '../values/steps';
import { checksumOf } from './checksum';
import type { OpenedDocument, RunDocument } from './format';

function refuseInvalid(path: string, error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  throw new InputError(`${path} is not a valid run file: ${error.message}`);
}

/** The run without its bulk. This does not verify the checksum. */
export function outlineOfDocument(path: string, document: RunDocument): Omit<Run, 'producers'> {
  try {
    return METHODS[document.method].outlineOf(document.system, document);
  } catch (error) {
    return refuseInvalid(path, error);
  }
}

export async function decodeDocument(
  path: string,
  { original, document, warnings }: OpenedDocument,
): Promise<Run> {
  if ((await checksumOf(original)) !== document.checksum) {
    throw new InputError(`${path} was altered or damaged: its checksum does not match its content`);
  }
  const method: Method = METHODS[document.method];
  const run = await inTurns(method.decode(document.system, document)).catch((error) =>
    refuseInvalid(path, error),
  );
  return { ...run, producers: document.producers, ...(warnings.length > 0 && { warnings }) };
}
