/**
 * Computes once for each key: for the firms and dates that a long table repeats. What is undefined,
 * or throws, is not kept.
 */
export function remembered<Item, Value>(
  compute: (item: Item) => Value,
  keyOf?: (item: Item) => unknown,
): (item: Item) => Value {
  const known = new Map<unknown, Value>();
  return (item) => {
    const key = keyOf ? keyOf(item) : item;
    let value = known.get(key);
    if (value === undefined) {
      value = compute(item);
      known.set(key, value);
    }
    return value;
  };
}
