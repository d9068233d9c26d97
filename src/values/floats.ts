import { endianness } from 'node:os';

const BIG_ENDIAN = endianness() === 'BE';

function bytesOf(values: Float64Array): Buffer {
  return Buffer.from(values.buffer, values.byteOffset, values.byteLength);
}

export function encodedLength(count: number): number {
  return 4 * Math.ceil((count * Float64Array.BYTES_PER_ELEMENT) / 3);
}

/** Base64 of little-endian float64: exact, and of a size that does not depend on the values. */
export function encodeFloats(values: Float64Array): string {
  return (BIG_ENDIAN ? bytesOf(values.slice()).swap64() : bytesOf(values)).toString('base64');
}

/** Fills `values`, and tells whether the text held enough. */
export function decodeFloats(text: string, values: Float64Array): boolean {
  const bytes = bytesOf(values);
  const filled = bytes.write(text, 'base64') === bytes.length;
  if (BIG_ENDIAN) bytes.swap64();
  return filled;
}

export function allFinite(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (!Number.isFinite(values[i])) return false;
  return true;
}
