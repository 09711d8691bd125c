/**
 * Refuses a call with more than `wanted` arguments. JavaScript would drop the rest, and `atMost(a, b, label, c)` or
 * `a.add(b, c)` would say less than it seems to. The position and list that `map` and its kin add are no surplus.
 */
export function refuseSurplus(name: string, wanted: number, given: ArrayLike<unknown>, cure?: string): void {
  const [item, position, list] = Array.from(given).slice(-3);
  const isCallback = Array.isArray(list) && typeof position === "number" && Object.is(list[position], item);
  if (given.length <= (isCallback ? wanted + 2 : wanted)) return;
  const problem = `${name} takes ${wanted} argument${wanted === 1 ? "" : "s"}, and was given ${given.length}`;
  throw new TypeError(cure === undefined ? problem : `${problem}; ${cure}`);
}
