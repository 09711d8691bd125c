import { at, cached, combinations, range } from "../../support/lists.ts";
import { EdgeSet } from "./edge-set.ts";
import type { Graph } from "./graph.ts";

const listed = new WeakMap<Graph, readonly EdgeSet[]>();

/** Every spanning tree of a small graph. It shares no code with Kruskal's algorithm, so each can check the other. */
export function spanningTrees(graph: Graph): readonly EdgeSet[] {
  return cached(listed, graph, () =>
    [...combinations(range(graph.edges.length), graph.n - 1)]
      .filter((edges) => isAcyclic(graph, edges))
      .map((edges) => EdgeSet.of(edges)),
  );
}

function isAcyclic(graph: Graph, edges: readonly number[]): boolean {
  let colours = range(graph.n);
  for (const edge of edges) {
    const [kept, repainted] = at(graph.edges, edge).map((end) => colours[end]);
    if (kept === undefined || kept === repainted) return false;
    colours = colours.map((colour) => (colour === repainted ? kept : colour));
  }
  return true;
}
