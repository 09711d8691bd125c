import type { Graph } from "../problem/graphs/graph.ts";
import { at } from "../support/lists.ts";
import { counted, listed } from "../support/printable.ts";
import type { ConnectedInstance } from "./connected-instance.ts";

/** Says where an instance goes beyond the paper, which has positive weights on simple graphs. */
export function assumptionNotes({ instance, fileIndex }: ConnectedInstance): string[] {
  const zeros: number[] = [];
  instance.predicted.forEach((weight, edge) => {
    if (weight.sign() === 0 || at(instance.actual, edge).sign() === 0) zeros.push(edge);
  });
  const parallels = repeatedEdges(instance.graph);
  const which = (edges: number[]) => `(edge ${listed(edges, (edge) => String(fileIndex(edge)))})`;
  return [
    zeros.length > 0 &&
      `kept ${counted(zeros.length, "edge")} with a zero weight ${which(zeros)}; the paper assumes positive weights`,
    parallels.length > 0 &&
      `kept ${counted(parallels.length, "parallel edge")} as separate ${which(parallels)}; the paper assumes there are none`,
  ].filter((note) => note !== false);
}

/** The edges whose ends an earlier edge has too. It chains the edges at each vertex, as a set of pairs is far slower. */
function repeatedEdges({ n, edges }: Graph): number[] {
  const first = new Int32Array(n).fill(-1);
  const next = new Int32Array(edges.length);
  const higher = new Int32Array(edges.length);
  for (let edge = edges.length - 1; edge >= 0; edge--) {
    const ends = at(edges, edge);
    const lower = Math.min(ends[0], ends[1]);
    higher[edge] = Math.max(ends[0], ends[1]);
    next[edge] = first[lower] ?? -1;
    first[lower] = edge;
  }
  const reachedFrom = new Int32Array(n).fill(-1);
  const repeated: number[] = [];
  for (let vertex = 0; vertex < n; vertex++) {
    for (let edge = first[vertex] ?? -1; edge >= 0; edge = next[edge] ?? -1) {
      const other = higher[edge] ?? 0;
      if (reachedFrom[other] === vertex) repeated.push(edge);
      reachedFrom[other] = vertex;
    }
  }
  return repeated.sort((a, b) => a - b);
}
