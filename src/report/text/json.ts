function* piecesOf(value: unknown, indent: string): Generator<string> {
  if (typeof value !== 'object' || value === null) return yield JSON.stringify(value) ?? 'null';
  const isList = Array.isArray(value);
  if (isList && value.every((entry) => typeof entry === 'number'))
    return yield JSON.stringify(value).replaceAll(',', ', ');
  const entries = Object.entries(value).filter(([, entry]) => isList || entry !== undefined);
  if (entries.length === 0) return yield '{}';
  for (const [i, [key, entry]] of entries.entries()) {
    const before = i > 0 ? ',' : isList ? '[' : '{';
    yield `${before}\n${indent}  ${isList ? '' : `${JSON.stringify(key)}: `}`;
    yield* piecesOf(entry, `${indent}  `);
  }
  yield `\n${indent}${isList ? ']' : '}'}`;
}

/**
 * Plain data, indented, but with each list of numbers on one line. It comes in pieces, as a result
 * with its covariances can exceed the longest string.
 */
export function* jsonPieces(value: unknown): Generator<string> {
  yield* piecesOf(value, '');
  yield '\n';
}

export function renderJson(value: unknown): string {
  return [...jsonPieces(value)].join('');
}
