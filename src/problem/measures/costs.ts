import { at } from "../../support/lists.ts";
import { refuseSurplus } from "../../support/surplus-arguments.ts";
import type { Instance } from "../instance.ts";
import { total } from "../numbers/arithmetic.ts";
import type { Weight } from "../numbers/weight.ts";
import { minimumTreeCost } from "./extrema.ts";

export function cost(weights: readonly Weight[], edges: Iterable<number>): Weight {
  // `Array.from` would take a lone edge, or any record, for an empty list.
  if (!(Symbol.iterator in Object(edges))) {
    throw new TypeError(`a cost needs an edge set or a list, such as [edge], not a value of type ${typeof edges}`);
  }
  return total(Array.from(edges, (edge) => at(weights, edge)));
}

/** The paper's c: the sum of the edges' true weights. */
export function trueCost(instance: Instance, edges: Iterable<number>): Weight {
  if (arguments.length > 2) refuseSurplus("trueCost", 2, arguments);
  return cost(instance.actual, edges);
}

/** The paper's ĉ: the sum of the edges' predicted weights. */
export function predictedCost(instance: Instance, edges: Iterable<number>): Weight {
  if (arguments.length > 2) refuseSurplus("predictedCost", 2, arguments);
  return cost(instance.predicted, edges);
}

/** OPT: the cost of a minimum spanning tree under the true weights. */
export function opt(instance: Instance): Weight {
  if (arguments.length > 1) refuseSurplus("opt", 1, arguments);
  return minimumTreeCost(instance.graph, instance.actual);
}
