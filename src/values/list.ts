const MOST_NAMED = 5;

/** "a, b, c, d, e and 395 more", so that a message stays short. */
export function someOf(names: readonly string[]): string {
  const named = names.slice(0, MOST_NAMED).join(', ');
  return names.length > MOST_NAMED ? `${named} and ${names.length - MOST_NAMED} more` : named;
}
