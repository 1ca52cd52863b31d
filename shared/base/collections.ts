/** Items by key, with keys and items in order of first appearance. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  // A long table's rows mostly come in runs of one key, which need one look-up between them.
  let lastKey: Key | undefined;
  let group: Item[] | undefined;
  for (const item of items) {
    const key = keyOf(item);
    if (group === undefined || key !== lastKey) group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, (group = [item]));
    lastKey = key;
  }
  return groups;
}

/** The whole numbers from `first`, `count` of them. */
export function range(count: number, first = 0): number[] {
  const numbers: number[] = [];
  for (let index = 0; index < count; index++) numbers.push(first + index);
  return numbers;
}

export function distinct<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}
