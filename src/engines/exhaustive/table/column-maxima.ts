import type { Graph } from "../../../problem/graphs/graph.ts";
import type { SetFamily } from "../../../problem/measures/set-families.ts";
import { at } from "../../../support/lists.ts";
import type { Pool, Span } from "./lanes.ts";

/**
 * Columns whose sum is, in each lane, the largest sum of the terms over one set of the family. The steps are the same
 * for all lanes, and none of them branches on a value. The terms are overwritten.
 */
export function bestColumns(
  family: SetFamily,
  terms: readonly Float64Array[],
  span: Span,
  spare: Pool<Float64Array>,
): Float64Array[] {
  return family.kind === "subsets" ? largest(family.size, terms, span) : treeColumns(family.graph, terms, span, spare);
}

function largest(count: number, columns: readonly Float64Array[], span: Span): Float64Array[] {
  const best = columns.slice(0, count);
  for (const [rank, column] of best.entries()) for (const rival of columns.slice(rank + 1)) order(column, rival, span);
  return best;
}

/**
 * Removes the vertices in turn. The heaviest edge at a vertex is in a maximum tree, and the rest of the tree keeps its
 * weight if each two neighbours are joined by the lighter of their edges to that vertex.
 */
function treeColumns({ n, edges }: Graph, weights: readonly Float64Array[], span: Span, spare: Pool<Float64Array>) {
  const laterNeighbours = Array.from({ length: n }, () => new Map<number, Float64Array>());
  const connect = (u: number, v: number, weight: Float64Array) => {
    const neighbours = at(laterNeighbours, Math.min(u, v));
    const parallel = neighbours.get(Math.max(u, v));
    if (parallel) order(parallel, weight, span);
    else if (u !== v) neighbours.set(Math.max(u, v), weight);
  };
  for (const [edge, [u, v]] of edges.entries()) connect(u, v, at(weights, edge));
  return laterNeighbours.flatMap((neighbours) => {
    for (const [u, toU] of neighbours) {
      for (const [v, toV] of neighbours) if (u < v) connect(u, v, lighter(toU, toV, spare.take(), span));
    }
    return largest(1, [...neighbours.values()], span);
  });
}

/** Leaves the larger value of each lane in `high`, and the smaller in `low`. */
function order(high: Float64Array, low: Float64Array, span: Span): void {
  for (let lane = 32 * span.from, end = 32 * span.to; lane < end; lane++) {
    const a = high[lane] ?? 0;
    const b = low[lane] ?? 0;
    const gap = Math.abs(a - b);
    high[lane] = (a + b + gap) * 0.5;
    low[lane] = (a + b - gap) * 0.5;
  }
}

function lighter(first: Float64Array, second: Float64Array, result: Float64Array, span: Span): Float64Array {
  for (let lane = 32 * span.from, end = 32 * span.to; lane < end; lane++) {
    const a = first[lane] ?? 0;
    const b = second[lane] ?? 0;
    result[lane] = (a + b - Math.abs(a - b)) * 0.5;
  }
  return result;
}
