import { Heap } from "heap-js";

/** FtP, by Prim's algorithm on a package's heap. */
export default class HeapPackage {
  static numbers = true;
  tree = new Set();

  constructor({ edges }, predicted) {
    const heap = new Heap((a, b) => predicted[a] - predicted[b]);
    const reached = new Set();
    const reach = (vertex) => {
      reached.add(vertex);
      for (const [edge, ends] of edges.entries()) if (ends.includes(vertex)) heap.push(edge);
    };
    for (reach(0); !heap.isEmpty(); ) {
      const edge = heap.pop();
      const next = edges[edge].find((vertex) => !reached.has(vertex));
      if (next === undefined) continue;
      this.tree.add(edge);
      reach(next);
    }
  }

  arrive(edge) {
    return this.tree.has(edge);
  }
}
