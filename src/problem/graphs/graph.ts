export type Ends = readonly [u: number, v: number];

/** An undirected graph on the vertices 0…n−1. An edge is named by its index in `edges`. */
export interface Graph {
  readonly n: number;
  readonly edges: readonly Ends[];
}

/** `Object.isFrozen` would not do: its owner may have frozen a graph and not its edges. */
const frozen = new WeakSet<Graph>();

/** The same graph, closed to changes. Claims share a graph, and its trees and symmetries are cached by identity. */
export function frozenGraph(graph: Graph): Graph {
  if (frozen.has(graph)) return graph;
  frozen.add(graph);
  for (const ends of graph.edges) Object.freeze(ends);
  Object.freeze(graph.edges);
  return Object.freeze(graph);
}

export function copyGraph({ n, edges }: Graph): Graph {
  return { n, edges: edges.map(([u, v]): Ends => [u, v]) };
}
