import type { Profile } from "../../src/claims/settings.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { spanningTrees } from "../../src/problem/graphs/spanning-trees.ts";
import { representatives, type Symmetry } from "../../src/problem/graphs/symmetries.ts";
import { factorial } from "../../src/problem/numbers/integers.ts";

/**
 * What a model does with arrival orders: it has none, it takes one arrival a step, it replays one order from the start,
 * it averages over them all by merging states, it does that for the costliest and for the cheapest ties, or it averages
 * by replaying each.
 */
export type Orders = "none" | "merged" | "replayed" | "averaged" | "averaged-twice" | "replayed-mean";

type Group = readonly Symmetry[] | undefined;

/** All that follows from a model's way with orders. */
export interface Workload {
  /** How its scopes end. */
  readonly words: readonly string[];
  /** Whether it asks the engine for each arrival. */
  readonly isOrdered: boolean;
  /** The most edges that each engine takes. Only a mean limits samples. */
  readonly maxEdges: { readonly random?: number; readonly exhaustive: number; readonly symbolic: number };
  /** The most edges of the graphs with parallel edges that are listed. */
  readonly multigraphEdges: Readonly<Record<Profile, number>>;
  /** Microseconds for one case on concrete weights, where that grows exponentially. */
  caseEffort?(edges: number): number;
  /** How many orders it plays one by one. */
  replays(edges: number): number;
  /** Microseconds that the exhaustive engine takes for one weighting. */
  effort(edges: number): number;
  /** The exhaustive engine sweeps many weightings at once, so a part with fewer than this wastes time. */
  readonly fewestInAPart: number;
  /** The symbolic engine deals paths out by their first forks, so this matches the options at those forks. */
  symbolicParts(graph: Graph, group: Group): number;
}

const MERGED: Workload = {
  words: ["all orders and ties"],
  isOrdered: true,
  maxEdges: { exhaustive: 20, symbolic: 15 },
  multigraphEdges: { quick: 3, default: 5, deep: 6 },
  replays: () => 1,
  effort: (edges) => 2 ** edges / 3,
  fewestInAPart: 2700,
  symbolicParts: (graph, group) =>
    graph.edges.length < 6 ? 1 : (group ? representatives(spanningTrees(graph), group) : spanningTrees(graph)).length,
};

const REPLAYED: Workload = {
  words: ["all orders"],
  isOrdered: true,
  maxEdges: { exhaustive: 14, symbolic: 10 },
  multigraphEdges: { quick: 3, default: 4, deep: 5 },
  replays: (edges) => Number(factorial(edges)),
  effort: (edges) => 1.5 * Number(factorial(edges)),
  fewestInAPart: 1,
  symbolicParts: ({ edges: { length } }) => (length < 5 ? 1 : length === 5 ? length : length * (length - 1)),
};

const AVERAGED: Workload = {
  ...MERGED,
  words: ["mean of all orders", "all ties"],
  isOrdered: false,
  maxEdges: { random: 12, exhaustive: 12, symbolic: 12 },
  caseEffort: (edges) => 16 * 2 ** edges,
  effort: (edges) => 4 ** edges / 40,
  fewestInAPart: 256,
};

export const WORKLOADS: Record<Orders, Workload> = {
  none: { ...MERGED, words: [], isOrdered: false, effort: (edges) => 2 ** edges / 8, symbolicParts: () => 1 },
  merged: MERGED,
  replayed: REPLAYED,
  averaged: AVERAGED,
  "averaged-twice": { ...AVERAGED, words: ["mean of all orders", "costliest and cheapest ties"] },
  "replayed-mean": {
    ...REPLAYED,
    words: ["mean of all orders"],
    isOrdered: false,
    maxEdges: { random: 8, exhaustive: 8, symbolic: 5 },
    multigraphEdges: { quick: 3, default: 3, deep: 4 },
    caseEffort: (edges) => 4 * Number(factorial(edges)),
    symbolicParts: ({ edges }) => (edges.length < 4 ? 1 : 8),
  },
};

/** Weightings of one graph, times the orders where each is replayed. */
const MAX_RUNS = 1e12;
/** Short, so that cores and shards get even shares, and a checkpoint loses little. */
const MICROSECONDS_IN_A_PART = 60_000;
const MAX_PARTS = 4096;

/** Why this graph's cases on a grid of so many values are too many to list, if they are. */
export function exhaustiveExcess(graph: Graph, values: number, { maxEdges, replays }: Workload): string | undefined {
  const edges = graph.edges.length;
  const tooLarge = edgeExcess("exhaustive", graph, maxEdges.exhaustive);
  const runs = (size: number) => size ** (2 * edges) * replays(edges);
  if (tooLarge || runs(values) <= MAX_RUNS) return tooLarge;
  let fitting = 1;
  while (runs(fitting + 1) <= MAX_RUNS) fitting++;
  return (
    `with ${values} weights, a graph with ${graph.n} vertices and ${edges} edges has ${runs(values).toExponential(1)} ` +
    `cases, past the exhaustive engine's limit of ${MAX_RUNS.toExponential(0)}` +
    (fitting > 1 ? ` (${fitting} weights would fit it)` : "")
  );
}

export function edgeExcess(engine: string, { n, edges }: Graph, limit: number): string | undefined {
  if (edges.length <= limit) return undefined;
  return `a graph with ${n} vertices and ${edges.length} edges is past the ${engine} engine's limit of ${limit} edges`;
}

/** The exhaustive engine slices the weightings, and checks one of each class under the symmetries. */
export function exhaustiveParts({ edges }: Graph, values: number, group: Group, workload: Workload): number {
  const checked = values ** (2 * edges.length) / (group?.length ?? 1);
  const wanted = Math.round((checked * workload.effort(edges.length)) / MICROSECONDS_IN_A_PART);
  return Math.max(1, Math.min(wanted, Math.floor(checked / workload.fewestInAPart), MAX_PARTS));
}
