import { between, shuffled } from "../../src/problem/choices/random-picks.ts";
import type { Pick } from "../../src/problem/choices/tie-breaks.ts";
import { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import { greedyForest } from "../../src/problem/graphs/forests.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { range } from "../../src/support/lists.ts";

/** Two spanning trees of one graph. They may be equal. */
export interface TreePair {
  readonly graph: Graph;
  readonly first: EdgeSet;
  readonly second: EdgeSet;
}

/** The spanning tree that takes as many of the preferred edges as it can, in turn. */
export function treePreferring(graph: Graph, preferred: Iterable<number>): EdgeSet {
  return EdgeSet.of(greedyForest(graph, [...preferred, ...range(graph.edges.length)]));
}

/** The second tree is anything from a few exchanges away from the first to as far from it as can be. */
export function drawTreePair(pick: Pick, graph: Graph): TreePair {
  const edges = range(graph.edges.length);
  const first = treePreferring(graph, shuffled(pick, edges));
  const others = shuffled(pick, EdgeSet.all(edges.length).minus(first));
  const entering = others.slice(0, between(pick, 1, graph.n));
  return { graph, first, second: treePreferring(graph, [...entering, ...shuffled(pick, first)]) };
}
