import type { Domain } from "../../src/claims/domain.ts";
import { tabulated } from "../../src/engines/steps/default-run-table.ts";
import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import type { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import type { Instance } from "../../src/problem/instance.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import { at } from "../../src/support/lists.ts";
import type { InstanceModel } from "./instance-domain.ts";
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
  const tables = [tabulated(older), tabulated(newer)];
  const model: InstanceModel<Pair<EdgeSet>> = (instance, recorder) => {
    const subject = (trees: readonly EdgeSet[]) => ({ instance, before: at(trees, 0), after: at(trees, 1) });
    const automata = automataFor([older, newer], instance);
    if (automata) return mergedModel(automata, instance, noBookkeeping, ({ accepted }) => subject(accepted));
    // A table would not show the trees and evictions in a trace.
    const players = recorder ? [older, newer] : tables;
    const treesIn = (order: readonly number[]) => players.map((player) => treeOf(player, instance, order, recorder));
    return { start: (choices) => treesIn(anyOrder(instance.graph, choices)), subject };
  };
  return merging([older, newer], replaying([older, newer], "replayed", model));
}

/** The mean cost of each over all orders, for every instance. */
export function meanPairs(older: Algorithm, newer: Algorithm): Domain<Pair<Weight>, Graph> {
  const model: InstanceModel<Pair<Weight>, [Weight, Weight]> = (instance, recorder) => ({
    start: () => [meanOf(older, instance, recorder), meanOf(newer, instance, recorder)],
    subject: ([before, after]) => ({ instance, before, after }),
  });
  return replaying([older, newer], "replayed-mean", model);
}
