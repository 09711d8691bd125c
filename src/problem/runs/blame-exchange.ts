import { refuseSurplus } from "../../support/surplus-arguments.ts";
import { treePath } from "../graphs/cycles.ts";
import type { EdgeSet } from "../graphs/edge-set.ts";
import type { Graph } from "../graphs/graph.ts";

/**
 * The e₂ of Lemma 2, all of them, for an edge e₁ of `first` that `second` lacks: the edges on the cycle that e₁ closes in
 * `second` whose own cycle in `first` passes through e₁.
 */
export function exchangePartners(graph: Graph, first: EdgeSet, second: EdgeSet, edge: number): number[] {
  if (arguments.length > 4) refuseSurplus("exchangePartners", 4, arguments);
  return treePath(graph, second, edge)
    .filter((other) => treePath(graph, first, other).includes(edge))
    .sort((a, b) => a - b);
}
