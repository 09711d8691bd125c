import type { EdgeSet } from "../graphs/edge-set.ts";
import type { Graph } from "../graphs/graph.ts";
import { perGraph } from "../graphs/per-graph.ts";
import { Rational } from "../numbers/rational.ts";
import type { Choices } from "./choices.ts";

/** One list for each graph, by which algorithms that run side by side are seen to face the same tie. */
const equalWeights = perGraph(({ edges }) => Object.freeze(edges.map(() => Rational.ONE)));

/** Any spanning tree, without listing them all: where all weights tie, every tree is a minimum one. */
export function anySpanningTree(graph: Graph, choices: Choices): EdgeSet {
  return choices.anyMinimumTree(graph, equalWeights(graph));
}
