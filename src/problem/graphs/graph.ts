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

const originals = new WeakMap<Graph, Graph>();

/** A copy for all claims to share, which `checkUnchanged` holds to what it is now. */
export function sharedGraph(graph: Graph): Graph {
  const shared = copyGraph(graph);
  originals.set(shared, copyGraph(graph));
  return shared;
}

/** Finds a write that no snapshot undid, as by code that kept the graph from an earlier call. */
export function checkUnchanged(graph: Graph): void {
  const original = originals.get(graph);
  if (!original || isSameGraph(graph, original)) return;
  throw new TypeError("a graph that all claims share was changed in place, by code that ran earlier");
}
