import type { Settings } from "../../src/claims/settings.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { isSameGraph, sharedGraph } from "../../src/problem/graphs/graph.ts";
import { pairCount, parseGraph6, toGraph6 } from "../../src/problem/graphs/graph6.ts";
import { InputError } from "../../src/support/errors.ts";
import { at } from "../../src/support/lists.ts";
import { connectedGraphs } from "../enumerators/connected-graphs.ts";
import { labellings } from "../enumerators/labellings.ts";
import { checkedGraph } from "../validity.ts";
import type { GraphLimit } from "./scope-limits.ts";

const MAX_LISTED_VERTICES = 8;
/** A triangle has 48 labellings, and K₄ has 46,080. */
const MAX_RELABELLED_VERTICES = 3;

export interface NamedGraph {
  /** Its graph6, followed by its edges if they are not listed as graph6 would list them. */
  readonly name: string;
  readonly graph: Graph;
}

export interface GraphScope {
  readonly description: string;
  /** Smallest first. */
  readonly graphs: readonly NamedGraph[];
}

export interface GraphRequest {
  /** A graph is in scope if it fits any of these. */
  readonly limits: readonly GraphLimit[];
  readonly settings: Settings;
  readonly ignoresLabels: boolean;
  /** Why the graph is more than the engine could ever finish, if it is. */
  excess(graph: Graph): string | undefined;
}

/** The graphs that the settings list, or else all within the limits. */
export function graphScope(request: GraphRequest): GraphScope {
  const { graphs, description } = request.settings.graphs ? given(request.settings.graphs, request) : listed(request);
  if (request.ignoresLabels) return { description, graphs };
  const isRelabelled = ({ graph }: NamedGraph) => graph.n <= MAX_RELABELLED_VERTICES;
  const covered = graphs.every(isRelabelled)
    ? "all labellings"
    : graphs.some(isRelabelled)
      ? `all labellings ≤ ${MAX_RELABELLED_VERTICES} vertices, else one`
      : "one labelling";
  const all = graphs.flatMap((entry) => (isRelabelled(entry) ? labellings(entry.graph).map(named) : entry));
  return { description: `${description} (${covered})`, graphs: [...new Set(all)] };
}

export function fits({ n, edges }: Graph, limit: GraphLimit): boolean {
  return n <= limit.vertices && edges.length <= (limit.edges ?? edges.length);
}

/** Such as "≤ 5 vertices and 6 edges". A bound that the other implies is tightened or left out. */
export function limitText({ vertices, edges = Number.POSITIVE_INFINITY }: GraphLimit): string {
  const most = Math.min(vertices, edges + 1);
  return edges < pairCount(most) ? `≤ ${most} vertices and ${edges} edges` : `≤ ${most} vertices`;
}

/** The user's graphs, each once, smallest first. */
export function givenGraphs(graphs: readonly Graph[]): GraphScope {
  if (graphs.length === 0) throw new InputError("the list of graphs is empty");
  const distinct = [...new Set(graphs.map(namedIfValid))];
  distinct.sort((a, b) => a.graph.n - b.graph.n || a.graph.edges.length - b.graph.edges.length);
  if (distinct.length > 1) return { description: `${distinct.length} given graphs`, graphs: distinct };
  const graph6 = toGraph6(at(distinct, 0).graph);
  return { description: graph6.length <= 16 ? `graph ${graph6}` : "1 given graph", graphs: distinct };
}

export function checkedMaxVertices(maxVertices: number): number {
  if (Number.isInteger(maxVertices) && maxVertices >= 2) return maxVertices;
  throw new InputError(`--max-vertices must be a whole number of at least 2, not ${maxVertices}`);
}

function given(graphs: readonly Graph[], { excess }: GraphRequest): GraphScope {
  const scope = givenGraphs(graphs);
  for (const { graph } of scope.graphs) {
    const why = excess(graph);
    if (why) throw new InputError(`${why}. Choose a smaller graph, or use --engine random`);
  }
  return scope;
}

function listed({ limits, excess }: GraphRequest): GraphScope {
  const graphs: NamedGraph[] = [];
  for (let n = 2; limits.some(({ vertices }) => n <= vertices); n++) {
    const refuse = (why: string) =>
      new InputError(`${why}. ${n > 2 ? `--max-vertices ${n - 1} would fit; for more, use` : "Use"} --engine random`);
    if (n > MAX_LISTED_VERTICES) throw refuse(`there are too many graphs on ${n} vertices to check them all`);
    const maxEdges = Math.max(...limits.map(({ vertices, edges = pairCount(n) }) => (n <= vertices ? edges : 0)));
    for (const graph of connectedGraphs(n, maxEdges)) {
      const why = excess(graph);
      if (why) throw refuse(why);
      graphs.push(named(graph));
    }
  }
  const widest = limits.filter((limit, index) =>
    limits.every((other, rival) => !covers(other, limit, graphs) || (rival >= index && covers(limit, other, graphs))),
  );
  const count = `${graphs.length} ${graphs.length === 1 ? "graph" : "graphs"}`;
  return { description: `${count} ${widest.map(limitText).join(" or ")}`, graphs };
}

function covers(wide: GraphLimit, narrow: GraphLimit, graphs: readonly NamedGraph[]): boolean {
  return graphs.every(({ graph }) => !fits(graph, narrow) || fits(graph, wide));
}

function namedIfValid(graph: Graph): NamedGraph {
  return named(checkedGraph(graph));
}

const byName = new Map<string, NamedGraph>();

/** Equal graphs get the very same object, since trees, symmetries and step tables are cached by identity. */
function named(graph: Graph): NamedGraph {
  const graph6 = toGraph6(graph);
  const edgeList = ({ edges }: Graph) => edges.map((ends) => ends.join("-")).join();
  const name = edgeList(graph) === edgeList(parseGraph6(graph6)) ? graph6 : `${graph6}:${edgeList(graph)}`;
  const known = byName.get(name);
  if (known && isSameGraph(known.graph, graph)) return known;
  const entry = { name, graph: sharedGraph(graph) };
  byName.set(name, entry);
  return entry;
}
