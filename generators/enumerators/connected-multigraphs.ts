import type { Graph } from "../../src/problem/graphs/graph.ts";
import { symmetries } from "../../src/problem/graphs/symmetries.ts";
import { InputError } from "../../src/support/errors.ts";
import { at, combinations, range } from "../../src/support/lists.ts";
import { isCallback } from "../../src/support/surplus-arguments.ts";
import { connectedGraphs } from "./connected-graphs.ts";

/** A tree with more has too many vertices for `connectedGraphs`. */
const MAX_EDGES = 8;

/**
 * The connected multigraphs without loops that have exactly this many edges, one for each isomorphism class, fewest
 * vertices first. The simple graphs are among them, and parallel edges are listed side by side.
 */
export function connectedMultigraphs(edges: number, maxVertices = edges + 1): Graph[] {
  if (isCallback(arguments)) return connectedMultigraphs(edges);
  if (!Number.isInteger(edges) || edges < 1 || edges > MAX_EDGES) {
    throw new InputError(`connected multigraphs can be listed with 1 to ${MAX_EDGES} edges, not with ${edges}`);
  }
  return range(Math.min(maxVertices, edges + 1) - 1)
    .flatMap((index) => connectedGraphs(index + 2, edges))
    .flatMap((simple) => (simple.edges.length === edges ? simple : withRepeatedEdges(simple, edges)));
}

/** Isomorphic multigraphs have the same simple graph, and multiplicities that one of its symmetries exchanges. */
function withRepeatedEdges(simple: Graph, total: number): Graph[] {
  const group = symmetries(simple);
  const covered = new Set<string>();
  return compositions(total, simple.edges.length).flatMap((counts) => {
    if (covered.has(counts.join())) return [];
    for (const symmetry of group) covered.add(symmetry.map((edge) => counts[edge]).join());
    const edges = simple.edges.flatMap(([u, v], edge) => range(at(counts, edge)).map(() => [u, v] as const));
    return { n: simple.n, edges };
  });
}

/** Every way to write the total as a sum of so many positive whole numbers, with the largest first part first. */
function compositions(total: number, parts: number): number[][] {
  return Array.from(combinations(range(total).slice(1), parts - 1), (cuts) =>
    [...cuts, total].map((cut, part) => cut - (cuts[part - 1] ?? 0)),
  ).reverse();
}
