/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The first item of each key. */
export function distinct<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Item[] {
  const firsts = new Map<unknown, Item>();
  for (const item of items) {
    const key = keyOf(item);
    if (!firsts.has(key)) firsts.set(key, item);
  }
  return [...firsts.values()];
}

/** The first and the last item of each key, in their order. */
export function ends<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  const kept = new Set([...groupBy(items, keyOf).values()].flatMap((group) => [group[0], group.at(-1)]));
  return items.filter((item) => kept.has(item));
}

/** A few of the items, and how many more there are. */
export function some(items: readonly string[] | ReadonlySet<string>, most: number): string {
  const shown: string[] = [];
  for (const item of items) {
    if (shown.length === most) break;
    shown.push(item);
  }
  const rest = ('size' in items ? items.size : items.length) - shown.length;
  return rest > 0 ? `${shown.join(', ')} and ${rest} more` : shown.join(', ');
}
