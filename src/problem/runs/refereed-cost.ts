import { AlgorithmFault } from "../../support/errors.ts";
import type { Algorithm } from "../algorithms/algorithm.ts";
import type { Instance } from "../instance.ts";
import { trueCost } from "../measures/costs.ts";
import { exact } from "../numbers/arithmetic.ts";
import type { Rational } from "../numbers/rational.ts";
import { objection } from "./referee.ts";

/** The edges that an algorithm accepted. Anything but a spanning tree is its fault, and has no cost. */
export function refereed<Edges extends Iterable<number>>({ name }: Algorithm, { graph }: Instance, accepted: Edges) {
  const problem = objection(graph, accepted);
  if (problem) throw new AlgorithmFault(`${name} returned no spanning tree: ${problem}`);
  return accepted;
}

export function refereedCost(algorithm: Algorithm, instance: Instance, accepted: Iterable<number>): Rational {
  return exact(trueCost(instance, refereed(algorithm, instance, accepted)));
}
