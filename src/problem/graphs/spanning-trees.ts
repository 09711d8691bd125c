import { Undecided } from "../../support/errors.ts";
import { at, range } from "../../support/lists.ts";
import { refuseSurplus } from "../../support/surplus-arguments.ts";
import { EdgeSet } from "./edge-set.ts";
import type { Graph } from "./graph.ts";
import { perGraph } from "./per-graph.ts";

/** K₇ has 16,807. Code that weighs many more would be taken to hang. */
const MAX_TREES_OF_A_SAMPLE = 30_000;
let maxTrees = Number.POSITIVE_INFINITY;

/** Runs code on sampled graphs. One with too many trees to list then ends the sampling, and is no fault of the code. */
export function withFewTrees<Result>(work: () => Result): Result {
  const outer = maxTrees;
  maxTrees = MAX_TREES_OF_A_SAMPLE;
  try {
    return work();
  } finally {
    maxTrees = outer;
  }
}

/** In lexicographic order. Vertices that the edges so far join have one colour. */
const edgeLists = perGraph(({ n, edges }) => {
  const trees: number[][] = [];
  function extend(forest: number[], colours: readonly number[], from: number): void {
    if (forest.length === n - 1) {
      if (trees.push(forest) <= maxTrees) return;
      throw new Undecided(`a sample on ${n} vertices has too many spanning trees to list; sample smaller graphs`);
    }
    for (let edge = from; edge + n - 1 - forest.length <= edges.length; edge++) {
      const [u, v] = at(edges, edge);
      const [kept, repainted] = [colours[u], colours[v]];
      if (kept === undefined || kept === repainted) continue;
      const joined = colours.map((colour) => (colour === repainted ? kept : colour));
      extend([...forest, edge], joined, edge + 1);
    }
  }
  extend([], range(n), 0);
  return trees;
});

/**
 * Every spanning tree of a small graph, in a list that is the caller's own. It shares no code with Kruskal's algorithm,
 * so each can check the other.
 */
export function spanningTrees(graph: Graph): EdgeSet[] {
  if (arguments.length > 1) refuseSurplus("spanningTrees", 1, arguments);
  return edgeLists(graph).map((edges) => EdgeSet.of(edges));
}

/** The tree at this position in that list. */
export function spanningTreeAt(graph: Graph, position: number): EdgeSet {
  return EdgeSet.of(at(edgeLists(graph), position));
}
