import { InputError } from '../../errors';
import { VERSION } from '../../package';
import { checksumOf } from './checksum';
import {
  firstRunFileSchema,
  FORMAT,
  FORMAT_VERSION,
  runFileSchema,
  type RunDocument,
} from './schema';
import { readText } from './text';

function whyNotJson(text: string): string {
  if (text === '') return 'is empty';
  if (!text.startsWith('{')) return 'is not a run file: it does not hold a JSON object';
  const unclosed = text.replace(/[^{]+/g, '').length > text.replace(/[^}]+/g, '').length;
  return unclosed ? 'is cut off: its JSON ends too soon' : 'is damaged: it is not valid JSON';
}

function parseObject(path: string, text: string): Record<string, unknown> {
  try {
    if (text.startsWith('{')) return JSON.parse(text);
  } catch {
    // The parser's own message quotes the file, and differs between versions of Node.
  }
  throw new InputError(`${path} ${whyNotJson(text)}`);
}

function checkFormat(path: string, json: Record<string, unknown>): void {
  if (json.format !== FORMAT) {
    throw new InputError(
      'alpha' in json && 'G' in json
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

/** Reads a run file and checks its shape. Its content is not to be trusted until it is verified. */
export async function readDocument(path: string): Promise<RunDocument> {
  const json = parseObject(path, await readText(path));
  checkFormat(path, json);
  const parsed = (json.formatVersion === 1 ? firstRunFileSchema : runFileSchema).safeParse(json);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const field = issue.path.join('.') || 'top level';
  const message = issue.message.replace(/\p{Cc}/gu, ' ').slice(0, 120);
  throw new InputError(`${path} was altered or damaged (${field}: ${message})`);
}

export async function verifyChecksum(path: string, document: RunDocument): Promise<void> {
  if ((await checksumOf(document)) !== document.checksum) {
    throw new InputError(`${path} was altered or damaged: its checksum does not match its content`);
  }
}
