import { refuseSurplus } from "../../support/surplus-arguments.ts";
import type { EdgeSet } from "../graphs/edge-set.ts";
import { checkWeights } from "../graphs/forests.ts";
import type { Graph } from "../graphs/graph.ts";
import { notAWeight, type Weight } from "../numbers/weight.ts";
import { type Choices, checkOptions } from "./choices.ts";

/** Checks the arguments for every way of choosing. A call that fails on real weights must fail in a proof too. */
export abstract class Chooser implements Choices {
  anyOf<Option>(options: readonly Option[]): Option {
    if (arguments.length > 1 || !options?.length) checkOptions(arguments);
    return this.oneOf(options);
  }

  anyHeaviest(edges: readonly number[], weights: readonly Weight[]): number {
    if (arguments.length > 2) refuseSurplus("anyHeaviest", 2, arguments);
    return this.heaviest(candidates(edges, weights), weights);
  }

  anyLightest(edges: readonly number[], weights: readonly Weight[]): number {
    if (arguments.length > 2) refuseSurplus("anyLightest", 2, arguments);
    return this.lightest(candidates(edges, weights), weights);
  }

  anyMinimumTree(graph: Graph, weights: readonly Weight[]): EdgeSet {
    if (arguments.length > 2) refuseSurplus("anyMinimumTree", 2, arguments);
    checkWeights(graph, weights);
    const { length } = graph.edges;
    for (let edge = 0; edge < length; edge++) checkIsWeight(weights[edge]);
    return this.minimumTree(graph, weights.length > length ? weights.slice(0, length) : weights);
  }

  protected abstract oneOf<Option>(options: readonly Option[]): Option;
  protected abstract heaviest(edges: readonly number[], weights: readonly Weight[]): number;
  protected abstract lightest(edges: readonly number[], weights: readonly Weight[]): number;
  protected abstract minimumTree(graph: Graph, weights: readonly Weight[]): EdgeSet;
}

function candidates(edges: Iterable<number>, weights: readonly Weight[]): readonly number[] {
  const list: readonly number[] = Array.isArray(edges) ? edges : [...edges];
  if (list.length === 0) checkOptions([list]);
  for (const edge of list) checkIsWeight(weights[edge]);
  return list;
}

function checkIsWeight(weight: Weight | undefined): void {
  if (weight?.lte === undefined) throw notAWeight(weight);
}
