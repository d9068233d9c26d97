import { mkdir, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { explained, ignoring, refuse } from './errors';

/** A path, or a file URL. */
export type Path = string | URL;

const OTHER_KINDS = /^\.(csv|tsv|txt|tex|md|html?|svg|png|jpe?g|pdf|xlsx?|json)$/i;

function pathOf(value: unknown): unknown {
  const isUrl = value instanceof URL || (typeof value === 'string' && value.startsWith('file:/'));
  try {
    return isUrl ? fileURLToPath(value) : value;
  } catch {
    return undefined;
  }
}

/** Expands a leading ~, which no shell does in quotes, after "=" or on Windows. */
export function parsePath(name: string, value: unknown): string {
  const path = pathOf(value);
  if (typeof path !== 'string' || path === '' || path.includes('\0')) refuse(name, 'a path', value);
  return path.replace(/^~(?=$|[/\\])/, homedir);
}

/** Whether the ending promises a well-known kind of file, and not the one that `actual` matches. */
export function promisesOtherKind(path: string, actual: RegExp): boolean {
  return OTHER_KINDS.test(extname(path)) && !actual.test(path);
}

/** Where a file stands in the way, the write that follows names the cause. */
export async function makeFolderOf(path: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true }).catch(ignoring('EEXIST'));
}

export function writeOutput(path: string, content: string | Uint8Array): Promise<void> {
  return explained(`write ${path}`, async () => {
    await makeFolderOf(path);
    await writeFile(path, content);
  });
}
