/**
 * Refuses a call with more than `wanted` arguments. JavaScript would drop the rest, and `atMost(a, b, label, c)` or
 * `a.add(b, c)` would say less than it seems to. The position and list that `map` and its kin add are no surplus.
 */
export function refuseSurplus(name: string, wanted: number, given: ArrayLike<unknown>, cure?: string): void {
  if (given.length <= (isCallback(given) ? wanted + 2 : wanted)) return;
  // `Array.from` gives only the position, so nothing but the stack tells it from a slip.
  if (given.length === wanted + 1 && /\.from \(<anonymous>\)$/.test(String(new Error().stack).split("\n")[3] ?? ""))
    return;
  const problem = `${name} takes ${wanted} argument${wanted === 1 ? "" : "s"}, and was given ${given.length}`;
  throw new TypeError(cure === undefined ? problem : `${problem}; ${cure}`);
}

/** Whether the arguments end as those that `map` gives: an item, its position, and the list. */
export function isCallback(given: ArrayLike<unknown>): boolean {
  const [item, position, list] = Array.from(given).slice(-3);
  const isList = Array.isArray(list) || ArrayBuffer.isView(list);
  return isList && typeof position === "number" && Object.is(Reflect.get(list, position), item);
}

/** Refuses an option that would be ignored, as one that is misspelt. */
export function refuseUnknownOptions(name: string, options: object, known: readonly string[]): void {
  const unknown = Object.entries(options).find(([option, value]) => value !== undefined && !known.includes(option));
  if (unknown) throw new TypeError(`${name} has no option "${unknown[0]}"; it takes ${known.join(", ")}`);
}
