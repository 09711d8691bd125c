import { everyWay } from "../../src/problem/choices/every-way.ts";
import type { Ends, Graph } from "../../src/problem/graphs/graph.ts";
import { at, permutations, range } from "../../src/support/lists.ts";

/** Every way to name a graph's vertices, number its edges and put one end of each first. Each comes once. */
export function labellings({ n, edges }: Graph): Graph[] {
  const found = new Map<string, Graph>();
  for (const names of permutations(range(n))) {
    for (const listed of permutations(edges)) {
      const directions = everyWay((pick) =>
        listed.map(([u, v]): Ends => (pick(2) === 0 ? [at(names, u), at(names, v)] : [at(names, v), at(names, u)])),
      );
      for (const relabelled of directions) found.set(relabelled.join(), { n, edges: relabelled });
    }
  }
  return [...found.values()];
}
