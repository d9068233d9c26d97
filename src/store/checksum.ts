import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';

const CHARACTERS_PER_TURN = 1 << 20;

/** RFC 8785: no white space, sorted keys, and numbers as JavaScript prints them. */
function* canonicalPieces(value: unknown): Generator<string> {
  if (Array.isArray(value)) {
    yield '[';
    for (const [i, item] of value.entries()) {
      if (i > 0) yield ',';
      yield* canonicalPieces(item);
    }
    yield ']';
  } else if (typeof value === 'object' && value !== null) {
    yield '{';
    const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
    for (const [i, [key, item]] of entries.entries()) {
      yield `${i > 0 ? ',' : ''}${JSON.stringify(key)}:`;
      yield* canonicalPieces(item);
    }
    yield '}';
  } else {
    yield JSON.stringify(value);
  }
}

/** A hash of the content alone, so that layout and key order are free. */
export async function checksumOf(document: object): Promise<string> {
  const content = Object.fromEntries(Object.entries(document).filter(([k]) => k !== 'checksum'));
  const hash = createHash('sha256');
  let text = '';
  for (const piece of canonicalPieces(content)) {
    text += piece;
    if (text.length < CHARACTERS_PER_TURN) continue;
    hash.update(text);
    text = '';
    await setImmediate();
  }
  return hash.update(text).digest('hex');
}
