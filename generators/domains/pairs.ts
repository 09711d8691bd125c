import type { Domain, Model } from "../../src/claims/domain.ts";
import { tabulated } from "../../src/engines/steps/default-run-table.ts";
import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import type { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { type Instance, instanceOf } from "../../src/problem/instance.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import { at } from "../../src/support/lists.ts";
import { automataFor, mergedModel, merging, noBookkeeping } from "./merged-runs.ts";
import { anyOrder, replaying, treeOf } from "./replayed.ts";
import { meanOf } from "./replayed-expectations.ts";

/** What an old and a new algorithm made of one instance. Reference algorithms take their default ties. */
export interface Pair<Result> {
  readonly instance: Instance;
  readonly before: Result;
  readonly after: Result;
}

/** The edges that each accepts, for every instance and order. */
export function runPairs(older: Algorithm, newer: Algorithm): Domain<Pair<EdgeSet>, Graph> {
  const tables = [tabulated(older), tabulated(newer)] as const;
  return merging([older, newer], {
    ...replaying([older, newer], "replayed"),
    model(graph, weights, recorder): Model<Pair<EdgeSet>> {
      const instance = instanceOf(graph, weights);
      const subject = (trees: readonly EdgeSet[]) => ({ instance, before: at(trees, 0), after: at(trees, 1) });
      const automata = automataFor([older, newer], graph, weights);
      if (automata) return mergedModel(automata, weights, noBookkeeping, ({ accepted }) => subject(accepted));
      // A table would not show the trees and evictions in a trace.
      const [first, second] = recorder ? [older, newer] : tables;
      return {
        start(choices) {
          const order = anyOrder(graph, choices);
          return [treeOf(first, instance, order, recorder), treeOf(second, instance, order, recorder)];
        },
        subject,
      };
    },
  });
}

/** The mean cost of each over all orders, for every instance. */
export function meanPairs(older: Algorithm, newer: Algorithm): Domain<Pair<Weight>, Graph> {
  return merging([older, newer], {
    ...replaying([older, newer], "replayed-mean"),
    model(graph, weights): Model<Pair<Weight>, [Weight, Weight]> {
      const instance = instanceOf(graph, weights);
      return {
        start: () => [meanOf(older, instance), meanOf(newer, instance)],
        subject: ([before, after]) => ({ instance, before, after }),
      };
    },
  });
}
