/** Indexes a list where a missing item would be a bug. */
export function at<Item>(items: ArrayLike<Item>, index: number): Item {
  const item = items[index];
  if (item === undefined) throw new RangeError(`no item ${index} in a list of ${items.length}`);
  return item;
}

/** Refuses a count that a loop would take for 0, such as `undefined` or a whole graph. */
export function checkCount(name: string, count: number): void {
  if (Number.isInteger(count) && count >= 0) return;
  throw new RangeError(`${name} needs a whole number, not ${typeof count === "object" ? "an object" : count}`);
}

/** 0, 1, …, count − 1. */
export function range(count: number): number[] {
  const numbers: number[] = [];
  for (let number = 0; number < count; number++) numbers.push(number);
  return numbers;
}

/** Every subset of the given size, in lexicographic order. */
export function* combinations<Item>(items: readonly Item[], size: number, from = 0): Generator<Item[]> {
  if (size === 0) {
    yield [];
    return;
  }
  for (let first = from; first + size <= items.length; first++) {
    for (const rest of combinations(items, size - 1, first + 1)) yield [at(items, first), ...rest];
  }
}

/** Every ordering, in lexicographic order of positions. */
export function* permutations<Item>(items: readonly Item[]): Generator<Item[]> {
  if (items.length === 0) yield [];
  for (const [position, first] of items.entries()) {
    for (const rest of permutations(items.toSpliced(position, 1))) yield [first, ...rest];
  }
}

interface Cache<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The cached value for the key, computed on first use. */
export function cached<Key, Value>(cache: Cache<Key, Value>, key: Key, compute: () => NoInfer<Value>): Value {
  let value = cache.get(key);
  if (value === undefined) {
    value = compute();
    cache.set(key, value);
  }
  return value;
}

/** As `Map.groupBy`, which Node 20 lacks. Groups, and the items in each, keep the order of the list. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) cached(groups, keyOf(item), () => []).push(item);
  return groups;
}
