import { hasParallelEdges, pairKey } from "../../src/problem/graphs/bundles.ts";
import { DisjointSets } from "../../src/problem/graphs/disjoint-sets.ts";
import { isConnected } from "../../src/problem/graphs/forests.ts";
import type { Ends, Graph } from "../../src/problem/graphs/graph.ts";
import type { Derived } from "../../src/problem/weighted-edges.ts";
import { at, cached, range } from "../../src/support/lists.ts";
import { onlySimpler } from "./simplicity.ts";

interface Cuts {
  readonly deleted?: readonly number[];
  readonly contracted?: readonly number[];
  /** Which of the edges that become parallel survive. By default all do if the graph had parallel edges, else the first. */
  readonly keep?: "first" | "last" | "all";
}

export function* simplerGraphs(graph: Graph): Generator<Graph> {
  for (const simpler of onlySimpler<Derived>({ graph, origins: [] }, smallerGraphs(graph), relabellings(graph)))
    yield simpler.graph;
}

/** Smaller connected graphs, boldest first: runs of edges go before single ones. A simple graph stays simple. */
export function* smallerGraphs(graph: Graph): Generator<Derived> {
  const edges = range(graph.edges.length);
  for (let size = edges.length >> 1; size > 1; size >>= 1) {
    for (let from = 0; from < edges.length; from += size) {
      const run = edges.slice(from, from + size);
      yield* minor(graph, { deleted: run });
      yield* minor(graph, { contracted: run });
    }
  }
  for (const vertex of range(graph.n)) {
    yield* minor(graph, { deleted: edges.filter((edge) => at(graph.edges, edge).includes(vertex)) });
  }
  for (const edge of edges) {
    const [merged] = minor(graph, { contracted: [edge] });
    if (!merged) continue;
    yield merged;
    if (merged.origins.length < edges.length - 1) yield* minor(graph, { contracted: [edge], keep: "last" });
  }
  for (const edge of edges) yield* minor(graph, { deleted: [edge] });
  for (const vertex of range(graph.n)) yield* folded(graph, vertex);
}

/** Removes a vertex and moves its edges to free places, for a fault that needs many edges or a high edge index. */
function folded({ n, edges }: Graph, lost: number): [Derived] | [] {
  const others = range(n).filter((vertex) => vertex !== lost);
  const taken = new Set(edges.flatMap(([u, v]) => [u * n + v, v * n + u]));
  const moved: Ends[] = [];
  for (const ends of edges) {
    if (!ends.includes(lost)) {
      moved.push(ends);
      continue;
    }
    const freeAt = (u: number) => others.find((v) => v !== u && !taken.has(u * n + v));
    const u = [ends[0] + ends[1] - lost, ...others].find((vertex) => freeAt(vertex) !== undefined);
    const v = u === undefined ? undefined : freeAt(u);
    if (u === undefined || v === undefined) return [];
    taken.add(u * n + v).add(v * n + u);
    moved.push([u, v]);
  }
  const smaller = renumbered(moved, others);
  return isConnected(smaller) ? [{ graph: smaller, origins: range(edges.length) }] : [];
}

/** The graph after the cuts, less loops and lone vertices. There is none if it would fall apart. */
export function minor(graph: Graph, cuts: Cuts): [Derived] | [] {
  const { deleted = [], contracted = [], keep = hasParallelEdges(graph) ? "all" : "first" } = cuts;
  const merged = new DisjointSets(graph.n);
  for (const edge of contracted) merged.join(...at(graph.edges, edge));
  const endsOf = (edge: number): Ends => [merged.find(at(graph.edges, edge)[0]), merged.find(at(graph.edges, edge)[1])];
  const survivors = new Map<number, number>();
  for (const edge of graph.edges.keys()) {
    const [u, v] = endsOf(edge);
    const place = keep === "all" ? edge : pairKey(graph.n, [u, v]);
    if (u !== v && !deleted.includes(edge) && (keep === "last" || !survivors.has(place))) survivors.set(place, edge);
  }
  const origins = [...survivors.values()].sort((a, b) => a - b);
  const edges = origins.map(endsOf);
  const smaller = renumbered(
    edges,
    edges.flat().sort((a, b) => a - b),
  );
  return edges.length > 0 && isConnected(smaller) ? [{ graph: smaller, origins }] : [];
}

/** The same graph under tidier labels: edges listed as they arrive, vertices as they appear, and lower ends first. */
export function* relabellings(graph: Graph, order = range(graph.edges.length)): Generator<Derived> {
  const origins = range(graph.edges.length);
  const upward = ([u, v]: Ends): Ends => (u < v ? [u, v] : [v, u]);
  yield { graph: { n: graph.n, edges: order.map((edge) => at(graph.edges, edge)) }, origins: order };
  const byAppearance = renumbered(graph.edges, graph.edges.flat());
  yield { graph: { n: graph.n, edges: byAppearance.edges.map(upward) }, origins };
  yield { graph: byAppearance, origins };
  for (const [edge, ends] of graph.edges.entries()) {
    yield { graph: { n: graph.n, edges: graph.edges.with(edge, upward(ends)) }, origins };
  }
}

/** Numbers the vertices by their first place in the list. */
function renumbered(edges: readonly Ends[], vertices: readonly number[]): Graph {
  const numbers = new Map<number, number>();
  const numberOf = (vertex: number) => cached(numbers, vertex, () => numbers.size);
  vertices.forEach(numberOf);
  return { n: numbers.size, edges: edges.map(([u, v]) => [numberOf(u), numberOf(v)]) };
}
