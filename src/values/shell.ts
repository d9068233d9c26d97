/** Words for a POSIX shell, each of which stays text. */
export function shellWords(words: readonly string[]): string {
  return words
    .map((word) => (/^[\w./:=,+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`))
    .join(' ');
}
