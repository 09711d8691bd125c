import { cached } from "../../support/lists.ts";
import type { Ends, Graph } from "./graph.ts";

/** The same number for all edges that join the same two vertices. */
export function pairKey(n: number, [u, v]: Ends): number {
  return Math.min(u, v) * n + Math.max(u, v);
}

/** The edges in bundles: those that join the same two vertices are one, by increasing index. */
export function bundles({ n, edges }: Graph): number[][] {
  const byPair = new Map<number, number[]>();
  for (const [edge, ends] of edges.entries()) cached(byPair, pairKey(n, ends), () => []).push(edge);
  return [...byPair.values()];
}

export function hasParallelEdges(graph: Graph): boolean {
  return bundles(graph).length < graph.edges.length;
}
