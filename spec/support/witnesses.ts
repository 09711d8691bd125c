import type { Expectation, Outcome } from "../../generators/index.ts";
import {
  type Algorithm,
  eta,
  type Formula,
  type Instance,
  lessThan,
  opt,
  sum,
  trueCost,
  type Weight,
} from "../../src/index.ts";
import { everyStrategy } from "./families.ts";

export const theAlgorithmIsMisled = {
  "the algorithm pays more than OPT": ({ instance, tree }: Outcome): Formula =>
    lessThan(opt(instance), trueCost(instance, tree)),
};

/** One algorithm takes only one branch of Theorem 1's adversary. All strategies together must take both. */
export function branchesOfTheTriangle(algorithm: Algorithm): Record<string, (game: Outcome) => boolean | Formula> {
  if (algorithm !== everyStrategy) return theAlgorithmIsMisled;
  return {
    "the first edge is accepted": ({ tree }) => tree.has(0),
    "the first edge is rejected": ({ tree }) => !tree.has(0),
  };
}

export const theMeanIsAboveOpt = {
  "the mean cost is above OPT": ({ instance, expected }: Expectation): Formula => lessThan(opt(instance), expected),
};

export const theLossExceedsEta = {
  "the loss exceeds η": ({ instance, cost }: { readonly instance: Instance; readonly cost: Weight }): Formula =>
    lessThan(sum(opt(instance), eta(instance)), cost),
};

export const hasCycle = ({ instance: { graph } }: { readonly instance: Instance }) => graph.edges.length >= graph.n;

/** On a tree, all correct algorithms make the same run. */
export const thereIsAChoice = { "the graph has a cycle": hasCycle };
