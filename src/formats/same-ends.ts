import type { Graph } from "../problem/graphs/graph.ts";
import { at } from "../support/lists.ts";

const NONE = -1;

/**
 * Visits each set of two or more edges that have the same ends, by increasing index. It chains the edges at each vertex,
 * as a map of a million pairs is far slower.
 */
export function forEachRepeatedPair({ n, edges }: Graph, visit: (edges: number[]) => void): void {
  const first = new Int32Array(n).fill(NONE);
  const next = new Int32Array(edges.length);
  const higher = new Int32Array(edges.length);
  for (let edge = edges.length - 1; edge >= 0; edge--) {
    const ends = at(edges, edge);
    const lower = Math.min(ends[0], ends[1]);
    higher[edge] = Math.max(ends[0], ends[1]);
    next[edge] = first[lower] ?? NONE;
    first[lower] = edge;
  }
  const reachedFrom = new Int32Array(n).fill(NONE);
  const reachedBy = new Int32Array(n);
  const repeated = new Map<number, number[]>();
  for (let vertex = 0; vertex < n; vertex++) {
    for (let edge = first[vertex] ?? NONE; edge !== NONE; edge = next[edge] ?? NONE) {
      const other = higher[edge] ?? 0;
      if (reachedFrom[other] !== vertex) {
        reachedFrom[other] = vertex;
        reachedBy[other] = edge;
      } else if (!repeated.get(other)?.push(edge)) repeated.set(other, [reachedBy[other] ?? 0, edge]);
    }
    if (repeated.size === 0) continue;
    for (const pair of repeated.values()) visit(pair);
    repeated.clear();
  }
}
