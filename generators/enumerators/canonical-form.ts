import { at, range } from "../../src/support/lists.ts";

/** A small graph, as one bit mask of neighbours for each vertex. */
export type Adjacency = readonly number[];

export function bitCount(mask: number): number {
  let count = 0;
  for (let bits = mask; bits !== 0; bits &= bits - 1) count++;
  return count;
}

/**
 * The same renumbering for all isomorphic graphs. Of the numberings that sort the vertices by an invariant, it takes one
 * whose adjacency matrix is largest, fixing one column at a time.
 */
export function canonicalForm(graph: Adjacency): Adjacency {
  const vertices = range(graph.length);
  const degrees = graph.map(bitCount);
  const colours = graph.map((neighbours, vertex) =>
    degrees.reduce((sum, degree, other) => sum + ((neighbours >> other) & 1) * degree ** 2, at(degrees, vertex) << 12),
  );
  let leaders: number[][] = [[]];
  for (const colour of colours.toSorted((a, b) => b - a)) {
    const extended: number[][] = [];
    let best = -1;
    for (const placed of leaders) {
      const free = vertices.filter((vertex) => colours[vertex] === colour && !placed.includes(vertex));
      for (const vertex of free) {
        // Twins can trade places, so one stands for both. Without this a clique would take n! steps.
        if (free.some((other) => other < vertex && areTwins(graph, vertex, other))) continue;
        const column = placed.reduce((bits, earlier) => 2 * bits + ((at(graph, vertex) >> earlier) & 1), 0);
        if (column > best) extended.length = 0;
        if (column >= best) extended.push([...placed, vertex]);
        best = Math.max(best, column);
      }
    }
    leaders = extended;
  }
  const order = at(leaders, 0);
  return order.map((vertex) => order.reduce((mask, other, to) => mask | (((at(graph, vertex) >> other) & 1) << to), 0));
}

function areTwins(graph: Adjacency, u: number, v: number): boolean {
  return ((at(graph, u) ^ at(graph, v)) & ~(1 << u) & ~(1 << v)) === 0;
}
