import type { Construction } from "./construction.ts";

/** The edges (v₁,v₂), (v₂,v₃) and (v₁,v₃), arriving in that order. */
export const triangle = (): Pick<Construction, "graph" | "names" | "order"> => ({
  graph: {
    n: 3,
    edges: [
      [0, 1],
      [1, 2],
      [0, 2],
    ],
  },
  names: ["v1", "v2", "v3"],
  order: [0, 1, 2],
});
