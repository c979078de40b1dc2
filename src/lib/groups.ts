type Group<Item> = [Item, ...Item[]];

/** The items under each of their keys, in their order. */
export function indexBy<Item, Key>(items: Item[], keysOf: (item: Item) => Iterable<Key>): Map<Key, Group<Item>> {
  const groups = new Map<Key, Group<Item>>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}

/** As `Map.groupBy`, which Node 20 lacks. */
export const groupBy = <Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Group<Item>> =>
  indexBy(items, (item) => [keyOf(item)]);
