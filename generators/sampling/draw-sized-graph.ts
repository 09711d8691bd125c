import { shuffled } from "../../src/problem/choices/random-picks.ts";
import type { Pick } from "../../src/problem/choices/tie-breaks.ts";
import type { Ends, Graph } from "../../src/problem/graphs/graph.ts";
import { pairCount } from "../../src/problem/graphs/graph6.ts";
import { InputError } from "../../src/support/errors.ts";
import { at, range } from "../../src/support/lists.ts";

/** A connected simple graph of exactly this size: a random tree with random further edges. It never lists all pairs. */
export function drawSizedGraph(pick: Pick, n: number, edgeCount: number): Graph {
  if (edgeCount < n - 1 || edgeCount > pairCount(n)) {
    throw new InputError(`a connected graph on ${n} vertices has ${n - 1} to ${pairCount(n)} edges, not ${edgeCount}`);
  }
  const names = shuffled(pick, range(n));
  const taken = new Set<number>();
  const edges: Ends[] = [];
  const join = (u: number, v: number) => {
    const pair = Math.min(u, v) * n + Math.max(u, v);
    if (u === v || taken.has(pair)) return;
    taken.add(pair);
    edges.push(pick(2) ? [at(names, u), at(names, v)] : [at(names, v), at(names, u)]);
  };
  for (let vertex = 1; vertex < n; vertex++) join(vertex, pick(vertex));
  while (edges.length < edgeCount) join(pick(n), pick(n));
  return { n, edges: shuffled(pick, edges) };
}
