import { AlgorithmFault } from "../../support/errors.ts";
import type { Algorithm } from "../algorithms/algorithm.ts";
import type { Instance } from "../instance.ts";
import { trueCost } from "../measures/costs.ts";
import { exact } from "../numbers/arithmetic.ts";
import type { Rational } from "../numbers/rational.ts";
import { objection } from "./referee.ts";

/** The cost of the edges that an algorithm accepted. Anything but a spanning tree is its fault, and has no cost. */
export function refereedCost({ name }: Algorithm, instance: Instance, accepted: Iterable<number>): Rational {
  const problem = objection(instance.graph, accepted);
  if (problem) throw new AlgorithmFault(`${name} returned no spanning tree: ${problem}`);
  return exact(trueCost(instance, accepted));
}
