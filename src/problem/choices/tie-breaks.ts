import { at } from "../../support/lists.ts";
import { DisjointSets } from "../graphs/disjoint-sets.ts";
import { EdgeSet } from "../graphs/edge-set.ts";
import { kruskal, ranked, reconnecting } from "../graphs/forests.ts";
import type { Graph } from "../graphs/graph.ts";
import type { Weight } from "../numbers/weight.ts";
import type { Choices } from "./choices.ts";
import { Chooser } from "./chooser.ts";

/** Picks one of at least two options, by number. Option 0 is the default. */
export type Pick = (count: number) => number;

/**
 * Finds each tie by comparing weights, and lets `pick` break it. Stored counterexamples hold the numbers that were
 * picked, so the order of the options is part of their format.
 */
export class TieBreaks extends Chooser {
  constructor(private readonly pick: Pick) {
    super();
  }

  protected oneOf<Option>(options: readonly Option[]): Option {
    return options[options.length === 1 ? 0 : this.pick(options.length)] as Option;
  }

  protected heaviest(edges: readonly number[], weights: readonly Weight[]): number {
    return this.anyOf(tiedAtEnd(1, edges, weights).reverse());
  }

  protected lightest(edges: readonly number[], weights: readonly Weight[]): number {
    return this.anyOf(tiedAtEnd(-1, edges, weights));
  }

  /** Kruskal's algorithm, which may pass over an edge when later ones of the same weight can stand in for it. */
  protected minimumTree(graph: Graph, weights: readonly Weight[]): EdgeSet {
    const rank = ranked(weights);
    const components = new DisjointSets(graph.n);
    const tree: number[] = [];
    for (const [position, edge] of rank.entries()) {
      const [u, v] = at(graph.edges, edge);
      if (components.find(u) === components.find(v)) continue;
      let end = position + 1;
      while (end < rank.length && at(weights, at(rank, end)).eq(at(weights, edge))) end++;
      const replaceable =
        end > position + 1 && reconnecting(graph, [...tree, ...rank.slice(position + 1, end)], [edge]).length === 0;
      if (replaceable && this.pick(2) === 1) continue;
      components.join(u, v);
      tree.push(edge);
    }
    return EdgeSet.of(tree);
  }
}

/** Asks only which of two edges ranks higher, never whether they tie, so a symbolic run forks less. */
class DefaultTieBreaks extends TieBreaks {
  protected override heaviest(edges: readonly number[], weights: readonly Weight[]): number {
    return edges.reduce((best, edge) => (ranksBelow(best, edge, weights) ? edge : best));
  }

  protected override lightest(edges: readonly number[], weights: readonly Weight[]): number {
    return edges.reduce((best, edge) => (ranksBelow(edge, best, weights) ? edge : best));
  }

  protected override minimumTree(graph: Graph, weights: readonly Weight[]): EdgeSet {
    return kruskal(graph, weights);
  }
}

export const defaultTieBreaks: Choices = new DefaultTieBreaks(() => 0);

function ranksBelow(a: number, b: number, weights: readonly Weight[]): boolean {
  return a < b ? at(weights, a).lte(at(weights, b)) : at(weights, a).lt(at(weights, b));
}

/** The edges of largest (1) or smallest (−1) weight, by increasing index. */
function tiedAtEnd(end: 1 | -1, edges: readonly number[], weights: readonly Weight[]): number[] {
  let tied: number[] = [];
  for (const edge of edges) {
    const lead = tied.length === 0 ? 1 : end * at(weights, edge).cmp(at(weights, at(tied, 0)));
    if (lead > 0) tied = [edge];
    else if (lead === 0) tied.push(edge);
  }
  return tied.sort((a, b) => a - b);
}
