/** `find`, which is called once for each key. Past `most` keys, it forgets them all. */
export function remembered<Arguments extends unknown[], Value>(
  find: (...args: Arguments) => Value,
  keyOf: (...args: Arguments) => unknown = (...args) => args[0],
  most = Infinity,
): (...args: Arguments) => Value {
  const known = new Map<unknown, Value>();
  return (...args) => {
    const key = keyOf(...args);
    if (known.has(key)) return known.get(key)!;
    if (known.size >= most) known.clear();
    const value = find(...args);
    known.set(key, value);
    return value;
  };
}

/** As `remembered`, for an object that never changes. The value lives as long as that object. */
export function rememberedWith<Key extends object, Value>(
  find: (key: Key) => Value,
): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, find(key));
    return known.get(key)!;
  };
}
