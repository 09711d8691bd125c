import type { Domain } from "../../src/claims/domain.ts";
import { tabulated } from "../../src/engines/steps/default-run-table.ts";
import { replayedExpectation } from "../../src/engines/steps/replayed-expectation.ts";
import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { type Instance, instanceOf } from "../../src/problem/instance.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import { play } from "../../src/problem/runs/play.ts";
import { anyOrder } from "./outcomes.ts";
import { replaying } from "./replayed.ts";

/** What an old and a new algorithm made of one instance. Reference algorithms take their default ties. */
export interface Pair<Result> {
  readonly instance: Instance;
  readonly before: Result;
  readonly after: Result;
}

/** The edges that each accepts, for every instance and order. */
export function runPairs(older: Algorithm, newer: Algorithm): Domain<Pair<EdgeSet>, Graph, [EdgeSet, EdgeSet]> {
  const tables = [tabulated(older), tabulated(newer)] as const;
  return {
    ...replaying([older, newer], "replayed"),
    model(graph, weights, recorder) {
      const instance = instanceOf(graph, weights);
      // A table would not show the trees and evictions in a trace.
      const [first, second] = recorder ? [older, newer] : tables;
      return {
        start(choices) {
          const order = anyOrder(graph, choices);
          const treeOf = (algorithm: Algorithm) => EdgeSet.of(play(algorithm, instance, order, { recorder }));
          return [treeOf(first), treeOf(second)];
        },
        subject: ([before, after]) => ({ instance, before, after }),
      };
    },
  };
}

/** The mean cost of each over all orders, for every instance. */
export function meanPairs(older: Algorithm, newer: Algorithm): Domain<Pair<Weight>, Graph, [Weight, Weight]> {
  return {
    ...replaying([older, newer], "replayed-mean"),
    model(graph, weights) {
      const instance = instanceOf(graph, weights);
      return {
        start: () => [replayedExpectation(older, instance), replayedExpectation(newer, instance)],
        subject: ([before, after]) => ({ instance, before, after }),
      };
    },
  };
}
