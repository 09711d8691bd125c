import type { Graph } from "../problem/graphs/graph.ts";

/** The graph that an input's shape is, or holds. A family's parameters have none. */
export function graphOf(shape: unknown): Graph | undefined {
  const { n, edges } = Object(Object(shape).graph ?? shape);
  return typeof n === "number" && Array.isArray(edges) ? { n, edges } : undefined;
}
