import { at, checkCount } from "../../support/lists.ts";
import { refuseSurplus } from "../../support/surplus-arguments.ts";
import { checkWeights, ranked } from "../graphs/forests.ts";
import type { Graph } from "../graphs/graph.ts";
import { total } from "../numbers/arithmetic.ts";
import { SYMBOLIC, type Weight } from "../numbers/weight.ts";
import { greedySet, type SetFamily } from "./set-families.ts";

/** A weight that can stand for a maximum without working out where it is attained. */
export interface DeferringWeight extends Weight {
  [SYMBOLIC](family: SetFamily, weights: readonly Weight[]): Weight;
}

/**
 * The largest sum over one set of the family. On symbolic weights it makes no comparison and returns one term, which is
 * how the solver gets η and OPT whole.
 */
export function heaviestSum(family: SetFamily, weights: readonly Weight[]): Weight {
  const symbolic = weights.find(isDeferring);
  if (symbolic) return symbolic[SYMBOLIC](family, weights);
  if (family.kind === "subsets" && family.size === 1) {
    // A sum is a new object, as on symbolic weights, so `===` cannot show which weight won.
    return total([weights.reduce((best, weight) => (weight.gt(best) ? weight : best))]);
  }
  return greedySum(family, weights, ranked(weights).reverse());
}

function isDeferring(weight: Weight): weight is DeferringWeight {
  return SYMBOLIC in weight;
}

function greedySum(family: SetFamily, weights: readonly Weight[], bestFirst: readonly number[]): Weight {
  return total(greedySet(family, bestFirst).map((position) => at(weights, position)));
}

const negated = (weight: Weight) => weight.scale(-1);

/** The sum of the `count` largest weights, or of all if there are fewer. */
export function sumOfLargest(count: number, weights: readonly Weight[]): Weight {
  if (arguments.length > 2) refuseSurplus("sumOfLargest", 2, arguments);
  if (count >= weights.length) return total(weights);
  checkCount("sumOfLargest", count);
  return heaviestSum({ kind: "subsets", size: count }, weights);
}

/** The largest of one or more weights. A proof takes it whole, where comparisons would fork. */
export function largest(...weights: readonly Weight[]): Weight {
  if (weights.length === 0) throw new RangeError("an empty list has no largest or smallest weight");
  return sumOfLargest(1, weights);
}

/** The smallest of one or more weights. A proof takes it whole, where comparisons would fork. */
export function smallest(...weights: readonly Weight[]): Weight {
  return negated(largest(...weights.map(negated)));
}

/** The cost of a minimum spanning tree. */
export function minimumTreeCost(graph: Graph, weights: readonly Weight[]): Weight {
  if (arguments.length > 2) refuseSurplus("minimumTreeCost", 2, arguments);
  checkWeights(graph, weights);
  const trees: SetFamily = { kind: "trees", graph };
  return weights.some(isDeferring)
    ? negated(heaviestSum(trees, weights.map(negated)))
    : greedySum(trees, weights, ranked(weights));
}
