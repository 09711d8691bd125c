import { at } from "../../support/lists.ts";
import { refuseSurplus } from "../../support/surplus-arguments.ts";
import type { Instance } from "../instance.ts";
import { exact, ratio, total } from "../numbers/arithmetic.ts";
import type { Rational } from "../numbers/rational.ts";
import type { Weight } from "../numbers/weight.ts";
import { widestGaps } from "../numbers/widest-gaps.ts";
import { opt } from "./costs.ts";
import { largest, minimumTreeCost, smallest, sumOfLargest } from "./extrema.ts";

/** |ŵ(e) − w(e)| */
export function edgeError({ predicted, actual }: Instance, edge: number): Weight {
  if (arguments.length > 2) refuseSurplus("edgeError", 2, arguments);
  return at(predicted, edge).sub(at(actual, edge)).abs();
}

export function edgeErrors(instance: Instance): Weight[] {
  return instance.actual.map((_, edge) => edgeError(instance, edge));
}

/** Definition 3: the sum of the n − 1 largest prediction errors. */
export function eta(instance: Instance): Weight {
  if (arguments.length > 1) refuseSurplus("eta", 1, arguments);
  const count = instance.graph.n - 1;
  const { predicted, actual } = instance;
  if (predicted.length !== actual.length)
    throw new TypeError("eta takes an instance with a predicted and a true weight for each edge");
  const contenders = widestGaps(count, predicted, actual);
  return sumOfLargest(count, contenders?.map((edge) => edgeError(instance, edge)) ?? edgeErrors(instance));
}

/** §2.5: the sum of all prediction errors. */
export function eta1(instance: Instance): Weight {
  if (arguments.length > 1) refuseSurplus("eta1", 1, arguments);
  return total(edgeErrors(instance));
}

/** §2.5: OPT when each edge takes the higher of its two weights, less OPT when each takes the lower. */
export function eta2({ graph, predicted, actual }: Instance): Weight {
  if (arguments.length > 1) refuseSurplus("eta2", 1, arguments);
  const higher = predicted.map((weight, edge) => largest(weight, at(actual, edge)));
  const lower = predicted.map((weight, edge) => smallest(weight, at(actual, edge)));
  return minimumTreeCost(graph, higher).sub(minimumTreeCost(graph, lower));
}

/** η / OPT, of a concrete instance. It is undefined when OPT is 0. */
export function epsilon(instance: Instance): Rational | undefined {
  return ratio(exact(eta(instance)), exact(opt(instance)));
}
