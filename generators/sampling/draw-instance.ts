import { oneOf, shuffled } from "../../src/problem/choices/random-picks.ts";
import type { Pick } from "../../src/problem/choices/tie-breaks.ts";
import { kruskal, ranked } from "../../src/problem/graphs/forests.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import type { Instance, OrderedInstance } from "../../src/problem/instance.ts";
import { range } from "../../src/support/lists.ts";
import { drawGraph, type GraphOptions } from "./draw-graph.ts";
import { drawWeights, type WeightOptions } from "./draw-weights.ts";

/** Which instances an arbitrary draws. */
export interface InstanceOptions extends GraphOptions, WeightOptions {
  /** The only graphs to use, as they are labelled. */
  readonly graphs?: readonly Graph[] | undefined;
}

export function drawInstance(pick: Pick, options: InstanceOptions): OrderedInstance {
  const graph = options.graphs ? oneOf(pick, options.graphs) : drawGraph(pick, options);
  const instance = {
    graph,
    ...drawWeights(pick, graph.edges.length, options, (predicted) => kruskal(graph, predicted)),
  };
  return { ...instance, order: drawOrder(pick, instance) };
}

/** Half are uniform. The others are those that an adversary would try, and that chance would not find on many edges. */
export function drawOrder(pick: Pick, { graph, predicted, actual }: Instance): number[] {
  const uniform = shuffled(pick, range(graph.edges.length));
  if (pick(2) === 0) return uniform;
  const treeLast = () => {
    const tree = kruskal(graph, predicted);
    return uniform.sort((a, b) => Number(tree.has(a)) - Number(tree.has(b)));
  };
  const order = oneOf(pick, [treeLast, treeLast, () => ranked(actual), () => ranked(predicted)])();
  return pick(3) === 0 ? order.reverse() : order;
}
