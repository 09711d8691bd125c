import { at, permutations, range } from "../../support/lists.ts";
import { factorial } from "../numbers/integers.ts";
import { bundles, pairKey } from "./bundles.ts";
import { EdgeSet } from "./edge-set.ts";
import { perGraph } from "./per-graph.ts";

/** Maps each edge to its image under an automorphism of the graph. */
export type Symmetry = readonly number[];

/** Those of a bundle of 7 edges. More cost more to list than they save. */
const MAX_REORDERINGS = 5040;

/**
 * The automorphism group, acting on the edges. It also exchanges parallel edges, unless there are too many ways to: a
 * subgroup serves as well.
 */
export const symmetries = perGraph((graph): readonly Symmetry[] => {
  const { n, edges } = graph;
  const all = bundles(graph);
  const byPair = new Map(all.map((bundle) => [pairKey(n, at(edges, at(bundle, 0))), bundle]));
  const between = (u: number, v: number) => byPair.get(pairKey(n, [u, v])) ?? [];
  const found = new Map<string, Symmetry>();
  const extend = (images: readonly number[]): void => {
    const vertex = images.length;
    if (vertex === n) {
      const symmetry = edges.map(([u, v], edge) =>
        at(between(at(images, u), at(images, v)), between(u, v).indexOf(edge)),
      );
      found.set(symmetry.join(), symmetry);
      return;
    }
    for (const image of range(n)) {
      const fits = (earlierImage: number, earlier: number) =>
        earlierImage !== image && between(earlier, vertex).length === between(earlierImage, image).length;
      if (images.every(fits)) extend([...images, image]);
    }
  };
  extend([]);
  const reorderings = all.reduce((count, { length }) => count * Number(factorial(length)), 1);
  return (reorderings > MAX_REORDERINGS ? [] : all).reduce(withReorderings, [...found.values()]);
});

/** Each symmetry, after each way to reorder one bundle. */
function withReorderings(group: Symmetry[], bundle: readonly number[]): Symmetry[] {
  if (bundle.length === 1) return group;
  const orders = [...permutations(bundle)];
  return group.flatMap((symmetry) =>
    orders.map((order) => symmetry.map((_, edge) => at(symmetry, order[bundle.indexOf(edge)] ?? edge))),
  );
}

/** The first set of each class of sets that the symmetries map onto one another. */
export function representatives(sets: readonly EdgeSet[], group: readonly Symmetry[]): EdgeSet[] {
  const covered = new Set<string>();
  return sets.filter((set) => {
    if (covered.has(set.key)) return false;
    for (const symmetry of group) covered.add(EdgeSet.of(set.toArray().map((edge) => at(symmetry, edge))).key);
    return true;
  });
}
