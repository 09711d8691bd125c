import { at, range } from "../../support/lists.ts";
import { EdgeSet } from "./edge-set.ts";
import { perGraph } from "./per-graph.ts";

/** Maps each edge to its image under an automorphism of the graph. */
export type Symmetry = readonly number[];

/** The automorphism group, acting on the edges. A graph with parallel edges gets the identity alone. */
export const symmetries = perGraph(({ n, edges }): readonly Symmetry[] => {
  const pair = (u: number, v: number) => Math.min(u, v) * n + Math.max(u, v);
  const edgeAt = new Map(edges.map(([u, v], edge) => [pair(u, v), edge]));
  if (edgeAt.size < edges.length) return [range(edges.length)];
  const found = new Map<string, Symmetry>();
  const extend = (images: readonly number[]): void => {
    const vertex = images.length;
    if (vertex === n) {
      const symmetry = edges.map(([u, v]) => edgeAt.get(pair(at(images, u), at(images, v))) ?? -1);
      found.set(symmetry.join(), symmetry);
      return;
    }
    for (const image of range(n)) {
      const fits = (earlierImage: number, earlier: number) =>
        earlierImage !== image && edgeAt.has(pair(earlier, vertex)) === edgeAt.has(pair(earlierImage, image));
      if (images.every(fits)) extend([...images, image]);
    }
  };
  extend([]);
  return [...found.values()];
});

/** The first set of each class of sets that the symmetries map onto one another. */
export function representatives(sets: readonly EdgeSet[], group: readonly Symmetry[]): EdgeSet[] {
  const covered = new Set<string>();
  return sets.filter((set) => {
    if (covered.has(set.key)) return false;
    for (const symmetry of group) covered.add(EdgeSet.of(set.toArray().map((edge) => at(symmetry, edge))).key);
    return true;
  });
}
