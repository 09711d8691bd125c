import { between, oneOf, shuffled } from "../../src/problem/choices/random-picks.ts";
import type { Pick } from "../../src/problem/choices/tie-breaks.ts";
import type { Ends, Graph } from "../../src/problem/graphs/graph.ts";
import { pairCount } from "../../src/problem/graphs/graph6.ts";
import type { Derived } from "../../src/problem/weighted-edges.ts";
import { InputError } from "../../src/support/errors.ts";
import { at, range } from "../../src/support/lists.ts";

export const GRAPH_KINDS = ["sparse", "dense", "cycle", "family"] as const;
export type GraphKind = (typeof GRAPH_KINDS)[number];

/** Which graphs an arbitrary draws. */
export interface GraphOptions {
  /** 2 by default. */
  readonly minVertices?: number | undefined;
  /** 40 by default. Most graphs stay within 8 vertices, where most faults show. */
  readonly maxVertices?: number | undefined;
  /** By default 120, or three for each vertex if that is more. */
  readonly maxEdges?: number | undefined;
  /** Trees with a few more edges, nearly complete graphs, long cycles, or the graphs of the paper's lower bounds. */
  readonly graphKinds?: readonly GraphKind[] | undefined;
}

/** The options with their defaults. There are never more vertices than the edges can connect. */
export function graphLimits({ minVertices = 2, maxVertices = Math.max(40, minVertices), ...options }: GraphOptions) {
  const { maxEdges = Math.max(120, 3 * maxVertices), graphKinds = GRAPH_KINDS } = options;
  const most = Math.min(maxVertices, maxEdges + 1);
  if (![minVertices, maxVertices, maxEdges].every(Number.isInteger) || minVertices < 2 || minVertices > most) {
    throw new InputError(
      `cannot draw connected graphs with ${minVertices} to ${maxVertices} vertices and at most ${maxEdges} edges: ` +
        "the least has 2 vertices, and n vertices take n − 1 edges",
    );
  }
  return { minVertices, maxVertices: most, maxEdges, graphKinds };
}

/** A connected simple graph, whose labels say nothing about its structure. */
export function drawGraph(pick: Pick, options: GraphOptions): Graph {
  const { minVertices, maxVertices, maxEdges, graphKinds } = graphLimits(options);
  const n = drawSize(pick, minVertices, maxVertices);
  return relabelled(pick, { n, edges: BUILDERS[oneOf(pick, graphKinds)](pick, n).slice(0, maxEdges) }).graph;
}

/** The graph with shuffled vertex names, edge indices and ends. */
export function relabelled(pick: Pick, { n, edges }: Graph): Derived {
  const names = shuffled(pick, range(n));
  const renamed = ([u, v]: Ends): Ends => (pick(2) ? [at(names, u), at(names, v)] : [at(names, v), at(names, u)]);
  const origins = shuffled(pick, range(edges.length));
  return { graph: { n, edges: origins.map((edge) => renamed(at(edges, edge))) }, origins };
}

function drawSize(pick: Pick, least: number, most: number): number {
  const within = (low: number, high: number) => {
    const top = high < least ? most : Math.min(high, most);
    return between(pick, Math.max(least, Math.min(low, top - 2)), top);
  };
  const percentile = pick(100);
  if (percentile < 2) return least;
  if (percentile < 76) return within(3, 8);
  if (percentile < 92) return within(9, 16);
  return percentile < 97 ? within(17, most) : most;
}

/** Each lists a spanning tree first, so that the graph stays connected when the list is cut short. */
const BUILDERS: Record<GraphKind, (pick: Pick, n: number) => Ends[]> = {
  sparse: (pick, n) => withChords(pick, n, tree(pick, n), pick(8) === 0 ? 0 : between(pick, 1, n)),
  dense: (pick, n) =>
    withChords(pick, n, tree(pick, n), pairCount(n - 1) - pick(2) * pick(Math.ceil(pairCount(n) / 3))),
  cycle: (pick, n) => (n < 3 ? path(n) : withChords(pick, n, [...path(n), [0, n - 1]], pick(3))),
  family(pick, n) {
    // Each further vertex is joined to all of a path: of 2 vertices in Theorems 5 and 8, and of 2k in Theorem 6.
    const spine = n < 5 || pick(2) ? 2 : 2 * between(pick, 2, Math.floor((n - 1) / 2));
    return [...path(spine), ...range(spine).flatMap((u) => range(n - spine).map((z): Ends => [u, spine + z]))];
  },
};

function path(n: number): Ends[] {
  return range(n - 1).map((u) => [u, u + 1]);
}

/** Deep, bushy or nearly a star. */
function tree(pick: Pick, n: number): Ends[] {
  const parentOf = oneOf(pick, [
    (v: number) => v - 1 - pick(Math.min(v, 2)),
    pick,
    (v: number) => pick(Math.min(v, 2)),
  ]);
  return range(n - 1).map((last) => [parentOf(last + 1), last + 1]);
}

/** Adds up to `count` new edges. Every edge has its lower end first. */
function withChords(pick: Pick, n: number, edges: readonly Ends[], count: number): Ends[] {
  const taken = new Set(edges.map(([u, v]) => u * n + v));
  const free = range(n * n).filter((pair) => Math.floor(pair / n) < pair % n && !taken.has(pair));
  const chords = shuffled(pick, free).slice(0, Math.max(0, count));
  return [...edges, ...chords.map((pair): Ends => [Math.floor(pair / n), pair % n])];
}
