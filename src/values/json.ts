// JSON in pieces. As one string it could be too long, and would hold up the event loop.

function* piecesOf(value: unknown, indent: string, isCompact: boolean): Generator<string> {
  if (typeof value !== 'object' || value === null) return yield JSON.stringify(value) ?? 'null';
  const isList = Array.isArray(value);
  if (isList && isCompact && value.every((entry) => typeof entry === 'number'))
    return yield JSON.stringify(value).replaceAll(',', ', ');
  const [opening, closing] = isList ? '[]' : '{}';
  const entries = Object.entries(value).filter(([, entry]) => isList || entry !== undefined);
  if (entries.length === 0) return yield opening + closing;
  for (const [i, [key, entry]] of entries.entries()) {
    yield `${i > 0 ? ',' : opening}\n${indent}  ${isList ? '' : `${JSON.stringify(key)}: `}`;
    yield* piecesOf(entry, `${indent}  `, isCompact);
  }
  yield `\n${indent}${closing}`;
}

/** Plain data, indented. If `isCompact`, each list of numbers has one line. */
export function* jsonPieces(value: unknown, isCompact = true): Generator<string> {
  yield* piecesOf(value, '', isCompact);
  yield '\n';
}

export function renderJson(value: unknown): string {
  return [...jsonPieces(value)].join('');
}
