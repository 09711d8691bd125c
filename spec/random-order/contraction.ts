import { at, type Choices, EdgeSet, type Graph, minimumTreeCost, treePath, type Weight } from "../../src/index.ts";
import { range } from "../../src/support/lists.ts";

/** G/A: a graph with the edges of a forest contracted, and its loops dropped. Edges keep their indices in G. */
export class Contraction {
  /** The edges that are not loops. */
  readonly edges: readonly number[];
  private readonly minor: Graph;

  constructor(
    private readonly graph: Graph,
    readonly contracted: EdgeSet,
  ) {
    let groups = range(graph.n);
    const endsOf = (edge: number) => at(graph.edges, edge).map((end) => at(groups, end)) as [number, number];
    for (const edge of contracted) {
      const [kept, merged] = endsOf(edge).sort((a, b) => a - b);
      groups = groups.map((group) => (group === merged ? kept : group > merged ? group - 1 : group));
    }
    this.edges = range(graph.edges.length).filter((edge) => new Set(endsOf(edge)).size === 2);
    this.minor = { n: graph.n - contracted.size, edges: this.edges.map(endsOf) };
  }

  contracting(edge: number): Contraction {
    return new Contraction(this.graph, this.contracted.with(edge));
  }

  /** The path between an edge's ends in a spanning tree of G/A. */
  path(tree: EdgeSet, edge: number): number[] {
    return treePath(this.graph, tree.union(this.contracted), edge).filter((step) => tree.has(step));
  }

  minimumCost(weights: readonly Weight[]): Weight {
    return minimumTreeCost(this.minor, weightsOf(this.edges, weights));
  }

  anyMinimumTree(weights: readonly Weight[], choices: Choices): EdgeSet {
    const tree = choices.anyMinimumTree(this.minor, weightsOf(this.edges, weights));
    return EdgeSet.of(tree.toArray().map((position) => at(this.edges, position)));
  }
}

export function weightsOf(edges: readonly number[], weights: readonly Weight[]): Weight[] {
  return edges.map((edge) => at(weights, edge));
}
