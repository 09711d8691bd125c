import { at, range } from "../../support/lists.ts";
import { refuseSurplus } from "../../support/surplus-arguments.ts";
import { rankRationals } from "../numbers/rank-rationals.ts";
import type { Weight } from "../numbers/weight.ts";
import { DisjointSets } from "./disjoint-sets.ts";
import { EdgeSet } from "./edge-set.ts";
import type { Graph } from "./graph.ts";

/** From this length on, a sort by float keys repays its set-up. */
const LONG_LIST = 256;

/** The edges in the default rank: by weight, then by index. */
export function ranked(weights: readonly Weight[]): number[] {
  const byKeys = weights.length >= LONG_LIST ? rankRationals(weights) : undefined;
  if (byKeys) return byKeys;
  // The index settles a tie, so one two-way question is enough. On symbolic weights, `cmp` would fork three ways.
  const inOrder = (first: number, second: number) => (at(weights, first).lte(at(weights, second)) ? -1 : 1);
  return range(weights.length).sort((a, b) => (a < b ? inOrder(a, b) : -inOrder(b, a)));
}

/** The ends of edge e, at 2e and 2e + 1. Out of order, a large graph is read far faster from here than from its pairs. */
export function flatEnds({ edges }: Graph): Int32Array {
  const flat = new Int32Array(2 * edges.length);
  for (let edge = 0; edge < edges.length; edge++) {
    const ends = edges[edge];
    flat[2 * edge] = ends?.[0] ?? 0;
    flat[2 * edge + 1] = ends?.[1] ?? 0;
  }
  return flat;
}

/** The same for these edges only, in their order. A loop that does nothing else waits for many reads at once. */
export function endsInTurn(flat: Int32Array, edges: readonly number[]): Int32Array {
  const inTurn = new Int32Array(2 * edges.length);
  for (let turn = 0; turn < edges.length; turn++) {
    const edge = edges[turn] ?? 0;
    inTurn[2 * turn] = flat[2 * edge] ?? 0;
    inTurn[2 * turn + 1] = flat[2 * edge + 1] ?? 0;
  }
  return inTurn;
}

/** Takes the candidates in turn, and keeps each that closes no cycle. */
export function greedyForest(graph: Graph, candidates: Iterable<number>): number[] {
  const edges: readonly number[] = Array.isArray(candidates) ? candidates : [...candidates];
  const ends = endsInTurn(flatEnds(graph), edges);
  const components = new DisjointSets(graph.n);
  const forest: number[] = [];
  for (let turn = 0; turn < edges.length && forest.length < graph.n - 1; turn++) {
    if (components.join(ends[2 * turn] ?? 0, ends[2 * turn + 1] ?? 0)) forest.push(edges[turn] ?? 0);
  }
  return forest;
}

/** The minimum spanning tree under the default rank. */
export function kruskal(graph: Graph, weights: readonly Weight[]): EdgeSet {
  if (arguments.length > 2) refuseSurplus("kruskal", 2, arguments);
  checkWeights(graph, weights);
  return EdgeSet.of(greedyForest(graph, ranked(weights)));
}

/** Edges without a weight would be left out, and a forest be taken for the tree. */
export function checkWeights(graph: Graph, weights: readonly Weight[]): void {
  if (!Number.isInteger(graph.n)) throw new TypeError("a graph is { n, edges }, where n is its number of vertices");
  if (typeof weights === "object" && weights.length >= graph.edges.length) return;
  throw new TypeError(`a minimum tree needs a list of ${graph.edges.length} weights, one for each edge`);
}

export function isConnected(graph: Graph): boolean {
  return greedyForest(graph, range(graph.edges.length)).length === graph.n - 1;
}

/** Those of the candidates whose ends the given edges do not join. */
export function reconnecting(graph: Graph, given: Iterable<number>, candidates: Iterable<number>): number[] {
  const components = new DisjointSets(graph.n);
  for (const edge of given) components.join(...at(graph.edges, edge));
  return [...candidates].filter((edge) => {
    const [u, v] = at(graph.edges, edge);
    return components.find(u) !== components.find(v);
  });
}
