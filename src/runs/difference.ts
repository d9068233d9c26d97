import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../values/errors';

/** Refuses a merge whose `items` differ in this value. */
export function refuseDifference<Item extends { path: string }>(
  items: readonly Item[],
  valueOf: (item: Item) => unknown,
  describe: (item: Item) => string,
): void {
  const [first] = items;
  const other = items.find((item) => !isDeepStrictEqual(valueOf(item), valueOf(first)));
  if (!other) return;
  throw new InputError(
    `cannot merge ${first.path}, which has ${describe(first)}, with ${other.path}, which has ${describe(other)}`,
  );
}
