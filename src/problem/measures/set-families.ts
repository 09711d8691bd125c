import { combinations, range } from "../../support/lists.ts";
import { greedyForest } from "../graphs/forests.ts";
import type { Graph } from "../graphs/graph.ts";
import { spanningTrees } from "../graphs/spanning-trees.ts";

/** Sets of positions in a list: those of one size, or those that form a spanning tree. Both kinds are matroids. */
export type SetFamily =
  { readonly kind: "subsets"; readonly size: number } | { readonly kind: "trees"; readonly graph: Graph };

export function setsOf(family: SetFamily, positions: number): number[][] {
  return family.kind === "subsets"
    ? [...combinations(range(positions), family.size)]
    : spanningTrees(family.graph).map((tree) => tree.toArray());
}

/** The family's best set, given the positions from best to worst. */
export function greedySet(family: SetFamily, bestFirst: readonly number[]): number[] {
  return family.kind === "subsets" ? bestFirst.slice(0, family.size) : greedyForest(family.graph, bestFirst);
}
