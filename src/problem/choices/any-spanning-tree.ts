import { cached } from "../../support/lists.ts";
import type { EdgeSet } from "../graphs/edge-set.ts";
import type { Graph } from "../graphs/graph.ts";
import { Rational } from "../numbers/rational.ts";
import type { Choices } from "./choices.ts";

const equalWeights = new WeakMap<Graph, readonly Rational[]>();

/** Any spanning tree, without listing them all: where all weights tie, every tree is a minimum one. */
export function anySpanningTree(graph: Graph, choices: Choices): EdgeSet {
  const weights = cached(equalWeights, graph, () => graph.edges.map(() => Rational.ONE));
  return choices.anyMinimumTree(graph, weights);
}
