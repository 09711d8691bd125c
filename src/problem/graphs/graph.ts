export type Ends = readonly [u: number, v: number];

/** An undirected graph on the vertices 0…n−1. An edge is named by its index in `edges`. */
export interface Graph {
  readonly n: number;
  readonly edges: readonly Ends[];
}

export function copyGraph({ n, edges }: Graph): Graph {
  return { n, edges: edges.map(([u, v]): Ends => [u, v]) };
}

/** Runs for every run of a proof, so it looks only at the values, and not for fields that were added. */
export function isSameGraph(copy: Graph, { n, edges }: Graph): boolean {
  const copied = copy.edges;
  if (copy.n !== n || copied?.length !== edges.length) return false;
  for (let edge = 0; edge < edges.length; edge++) {
    const ends = edges[edge];
    const other = copied[edge];
    if (other?.length !== 2 || other[0] !== ends?.[0] || other[1] !== ends?.[1]) return false;
  }
  return true;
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
