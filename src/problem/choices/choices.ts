import { refuseSurplus } from "../../support/surplus-arguments.ts";
import type { EdgeSet } from "../graphs/edge-set.ts";
import type { Graph } from "../graphs/graph.ts";
import type { Weight } from "../numbers/weight.ts";

/** The decisions that the paper leaves open. An engine supplies them, and tries every way of making them. */
export interface Choices {
  /** Any of the options. The first is the default. */
  anyOf<Option>(options: readonly Option[]): Option;
  /** Any of the edges whose weight is largest. The default has the highest index. */
  anyHeaviest(edges: readonly number[], weights: readonly Weight[]): number;
  /** Any of the edges whose weight is smallest. The default has the lowest index. */
  anyLightest(edges: readonly number[], weights: readonly Weight[]): number;
  /** Any minimum spanning tree. The default is Kruskal's, with edges ranked by weight and then by index. */
  anyMinimumTree(graph: Graph, weights: readonly Weight[]): EdgeSet;
}

/** Refuses the arguments of `anyOf` unless they are one list of options. Any other option would never be tried. */
export function checkOptions(given: ArrayLike<unknown>): void {
  if (given.length > 1) refuseSurplus("anyOf", 1, given, "write anyOf([a, b])");
  const { length } = Object(given[0]);
  if (length === 0) throw new RangeError("there is no option to choose from");
  if (typeof length !== "number") throw new TypeError("anyOf needs a list of options, such as [...tree]");
}

/** The tie-breaks of a run, and its arrival order. */
export interface RunChoices extends Choices {
  nextArrival(unseen: EdgeSet): number;
}
