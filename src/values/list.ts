const MOST_NAMED = 5;

/** "a, b, c, d, e and 395 more", so that a message stays short. */
export function someOf(names: readonly string[]): string {
  const named = names.slice(0, MOST_NAMED).join(', ');
  return names.length > MOST_NAMED ? `${named} and ${names.length - MOST_NAMED} more` : named;
}

export function sumOf(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

/** The median of an even number of values is the upper of the middle two. */
export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** In the order in which the keys first come. */
export function groupedBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return groups;
}

/** Every value of the lists: the first list that holds them all, or else ascending. */
export function joinedLists(lists: readonly number[][]): number[] {
  const all = [...new Set(lists.flat())];
  return lists.find((list) => new Set(list).size === all.length) ?? all.sort((a, b) => a - b);
}

/** The items in order, in lists of `size` each. The last may have fewer. */
export function batchesOf<Item>(items: readonly Item[], size: number): Item[][] {
  const length = Math.ceil(items.length / size);
  return Array.from({ length }, (_, k) => items.slice(k * size, (k + 1) * size));
}

/** The runs of neighbours that pass the test. */
export function stretchesOf<Item>(items: readonly Item[], test: (item: Item) => boolean): Item[][] {
  const stretches: Item[][] = [[]];
  for (const item of items) {
    if (test(item)) stretches.at(-1)!.push(item);
    else stretches.push([]);
  }
  return stretches.filter((stretch) => stretch.length > 0);
}

export function leastBy<T>(items: readonly T[], key: (item: T, index: number) => number): T {
  const keys = items.map(key);
  return items[keys.indexOf(Math.min(...keys))];
}

/** Where each of these lists ends, once they are joined into one. */
export function endsOf(lists: readonly ArrayLike<unknown>[]): number[] {
  let end = 0;
  return lists.map(({ length }) => (end += length));
}
