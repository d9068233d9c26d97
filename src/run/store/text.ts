import { readFile, stat } from 'node:fs/promises';
import { InputError } from '../../errors';
import { explained } from './faults';

const MAX_MEGABYTES = 256;

export function checkSize(path: string, bytes: number): void {
  const megabytes = Math.ceil(bytes / 1e6);
  if (megabytes > MAX_MEGABYTES) {
    throw new InputError(
      `${path} is too large: ${megabytes} MB, and a run file has at most ${MAX_MEGABYTES} MB`,
    );
  }
}

/** JSON opens with an ASCII character, so UTF-16 shows itself with or without a byte-order mark. */
function decodeText(bytes: Buffer): string {
  const [first, second] = bytes;
  const bigEndian = first === 0 || (first === 0xfe && second === 0xff);
  const littleEndian = second === 0 || (first === 0xff && second === 0xfe);
  if (!bigEndian && !littleEndian) return bytes.toString('utf8');
  const units = bytes.subarray(0, bytes.length & ~1);
  return (bigEndian ? units.swap16() : units).toString('utf16le');
}

/** The text of a file, without byte-order marks or white space at its ends. */
export function readText(path: string): Promise<string> {
  return explained(`read ${path}`, async () => {
    const stats = await stat(path);
    if (stats.isDirectory()) throw new InputError(`${path} is a folder, not a run file`);
    if (!stats.isFile()) throw new InputError(`${path} is not a regular file`);
    checkSize(path, stats.size);
    return decodeText(await readFile(path)).trim();
  });
}
