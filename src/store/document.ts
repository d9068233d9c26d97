// From a file's bytes to JSON of the right shape.
import { readFile, stat } from 'node:fs/promises';
import type { ZodType } from 'zod';
import { MAX_FILE_MEGABYTES } from '../runs/limit';
import { explained, InputError } from '../values/errors';
import { VERSION } from '../values/package';
import { FORMAT, FORMAT_VERSION, type OpenedDocument } from './format';
import { checkHeap } from './heap';
import { migrated, OLD_FILE_SCHEMA } from './migrate/formats';
import { patiently } from './patience';
import { RUN_FILE_SCHEMA } from './schema';

/** Refuses a run file that is too large to read or to write. */
export function checkSize(path: string, bytes: number): void {
  const megabytes = Math.ceil(bytes / 1e6);
  if (megabytes > MAX_FILE_MEGABYTES) {
    throw new InputError(
      `${path} is too large: ${megabytes} MB, and a run file has at most ${MAX_FILE_MEGABYTES} MB`,
    );
  }
  checkHeap(path, bytes);
}

/** The text of a file in UTF-8, without its byte-order mark. */
function readText(path: string): Promise<string> {
  return explained(`read ${path}`, async () => {
    const stats = await stat(path);
    if (stats.isDirectory()) throw new InputError(`${path} is a folder, not a run file`);
    if (!stats.isFile()) throw new InputError(`${path} is not a regular file`);
    checkSize(path, stats.size);
    return new TextDecoder().decode(await patiently(() => readFile(path)));
  });
}

function parseObject(path: string, text: string): Record<string, unknown> {
  try {
    // Object() lets the check of the format refuse a null or a number.
    return Object(JSON.parse(text));
  } catch {
    // The parser's message quotes the file, and differs between versions of Node.
    throw new InputError(`${path} is damaged, or is not a run file: it is not valid JSON in UTF-8`);
  }
}

function checkFormat(path: string, json: Record<string, unknown>): void {
  if (json.format !== FORMAT) {
    throw new InputError(
      'alpha' in json && 'samples' in json
        ? `${path} is the output of --format json, not a run file: --out writes run files`
        : `${path} is not a run file: it lacks "format": "${FORMAT}"`,
    );
  }
  if (typeof json.formatVersion === 'number' && json.formatVersion > FORMAT_VERSION) {
    throw new InputError(
      `${path} has the later format version ${json.formatVersion}, and anyon-virial ${VERSION} ` +
        `reads up to version ${FORMAT_VERSION}: upgrade it`,
    );
  }
}

function parsed<Shape>(path: string, schema: ZodType<Shape>, json: object): Shape {
  const result = schema.safeParse(json);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const field = issue.path.join('.') || 'top level';
  const message = issue.message.replace(/\p{Cc}/gu, ' ').slice(0, 120);
  throw new InputError(`${path} was altered or damaged (${field}: ${message})`);
}

/** Checks the shape of a run file. Its content is not to be trusted until its checksum is verified. */
export function checkedDocument(path: string, json: Record<string, unknown>): OpenedDocument {
  checkFormat(path, json);
  const present =
    json.formatVersion === FORMAT_VERSION
      ? { json, warnings: [] }
      : migrated(parsed(path, OLD_FILE_SCHEMA, json));
  const document = parsed(path, RUN_FILE_SCHEMA, present.json);
  return { original: json, document, warnings: present.warnings };
}

export async function readDocument(path: string): Promise<OpenedDocument> {
  return checkedDocument(path, parseObject(path, await readText(path)));
}
