import type { Settings } from "../../src/claims/settings.ts";
import { hasParallelEdges } from "../../src/problem/graphs/bundles.ts";
import { type Graph, isSameGraph, sharedGraph } from "../../src/problem/graphs/graph.ts";
import { edgeList, graphName, graphTitle, parseGraph } from "../../src/problem/graphs/graph-names.ts";
import { pairCount } from "../../src/problem/graphs/graph6.ts";
import { nameOf } from "../../src/problem/graphs/named-graphs.ts";
import { InputError } from "../../src/support/errors.ts";
import { at, range } from "../../src/support/lists.ts";
import { counted } from "../../src/support/printable.ts";
import { connectedGraphs } from "../enumerators/connected-graphs.ts";
import { connectedMultigraphs } from "../enumerators/connected-multigraphs.ts";
import { labellings } from "../enumerators/labellings.ts";
import { checkedGraph } from "../validity.ts";
import type { GraphLimit } from "./scope-limits.ts";
import { WORKLOADS, type Workload } from "./workload.ts";

const MAX_LISTED_VERTICES = 8;
const MAX_NAMED_GRAPHS = 4;
/** A triangle has 48 labellings, and K₄ has 46,080. */
const MAX_RELABELLED_VERTICES = 3;

export interface NamedGraph {
  /** Its graph6, followed by its edges if they are not listed as graph6 would list them, or the edges of a multigraph. */
  readonly name: string;
  readonly graph: Graph;
  /** The name of the graph in the scope's description, where this is one of its labellings. */
  readonly labellingOf?: string;
}

export interface GraphScope {
  readonly description: string;
  /** Smallest first. */
  readonly graphs: readonly NamedGraph[];
}

export interface GraphRequest {
  /** A graph is in scope if it fits any of these. */
  readonly limits: readonly GraphLimit[];
  /** The most edges of a graph with parallel edges, where the settings ask for those. By default as for merged runs. */
  readonly multigraphEdges?: Workload["multigraphEdges"];
  /** Takes its place where they are only the claim's default. */
  readonly defaultMultigraphEdges?: number | undefined;
  readonly settings: Settings;
  readonly ignoresLabels: boolean;
  /** Why the graph is more than the engine could ever finish, if it is. */
  excess(graph: Graph): string | undefined;
}

/** The graphs that the settings list, or else all within the limits. */
export function graphScope(request: GraphRequest): GraphScope {
  if (request.settings.graphs) return labelled(given(request.settings.graphs, request), request);
  return withMultigraphs(labelled(listed(request), request), request);
}

function labelled({ graphs, description }: GraphScope, { ignoresLabels }: GraphRequest): GraphScope {
  if (ignoresLabels) return { description, graphs };
  const isRelabelled = ({ graph }: NamedGraph) => graph.n <= MAX_RELABELLED_VERTICES && !hasParallelEdges(graph);
  const covered = graphs.every(isRelabelled)
    ? "all labellings"
    : graphs.some(isRelabelled)
      ? `all labellings ${graphs.some(({ graph }) => hasParallelEdges(graph)) ? "if simple and " : ""}≤ ${MAX_RELABELLED_VERTICES} vertices, else one`
      : "one labelling";
  const all = graphs.flatMap((entry) =>
    isRelabelled(entry)
      ? labellings(entry.graph).map((graph) => ({ ...named(graph), labellingOf: entry.name }))
      : entry,
  );
  const distinct = new Map(all.map((entry) => [entry.graph, entry]));
  return { description: `${description} (${covered})`, graphs: [...distinct.values()] };
}

/** Adds the graphs with parallel edges. One with 5 edges has thousands of labellings, of which it takes one. */
function withMultigraphs(simple: GraphScope, request: GraphRequest): GraphScope {
  const { parallelEdges, maxVertices, profile } = request.settings;
  const { multigraphEdges = WORKLOADS.merged.multigraphEdges, excess } = request;
  if (parallelEdges !== "included" && parallelEdges !== "enumerated") return simple;
  // Each edge multiplies the time by about twenty, which the whole paper can afford only on request.
  const byDefault = request.defaultMultigraphEdges ?? multigraphEdges[profile === "deep" ? "default" : profile];
  const edges = parallelEdges === "enumerated" ? byDefault : multigraphEdges[profile];
  const multigraphs = multigraphsUpTo(edges, maxVertices).map(named);
  const why = multigraphs.map(({ graph }) => excess(graph)).find(Boolean);
  if (why) throw new InputError(`${why}. Use --no-parallel-edges, or --engine random`);
  const size = `${maxVertices !== undefined && maxVertices < edges ? `${maxVertices} vertices and ` : ""}${edges} edges`;
  const added = `${counted(multigraphs.length, "multigraph")} ≤ ${size}${request.ignoresLabels ? "" : " (one labelling)"}`;
  // A search that stops early should get to the small ones first, if they were asked for.
  const graphs = [...simple.graphs];
  for (const entry of multigraphs) {
    const larger = graphs.findIndex(({ graph }) => graph.edges.length > entry.graph.edges.length);
    graphs.splice(parallelEdges === "included" && larger >= 0 ? larger : graphs.length, 0, entry);
  }
  return { description: `${simple.description} + ${added}`, graphs };
}

/** The connected graphs that do have parallel edges, fewest edges first. */
export function multigraphsUpTo(edges: number, maxVertices?: number): Graph[] {
  return range(edges).flatMap((fewer) => connectedMultigraphs(fewer + 1, maxVertices).filter(hasParallelEdges));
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
  const distinct = [...new Set(graphs.map(checkedGraph).map(named))];
  distinct.sort((a, b) => a.graph.n - b.graph.n || a.graph.edges.length - b.graph.edges.length);
  if (distinct.length > 1) return { description: severalGraphsText(distinct), graphs: distinct };
  const name = graphTitle(at(distinct, 0).graph);
  const isShort = name.length <= (name.includes(",") ? 32 : 16);
  return { description: isShort ? `graph ${name}` : "1 given graph", graphs: distinct };
}

/** Such as "graphs P3 and K4", if they are few and all have names. */
function severalGraphsText(graphs: readonly NamedGraph[]): string {
  const names = graphs.length <= MAX_NAMED_GRAPHS ? graphs.flatMap(({ graph }) => nameOf(graph) ?? []) : [];
  return names.length === graphs.length ? `graphs ${names.join(" and ")}` : `${graphs.length} given graphs`;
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
  return { description: `${counted(graphs.length, "graph")} ${widest.map(limitText).join(" or ")}`, graphs };
}

function covers(wide: GraphLimit, narrow: GraphLimit, graphs: readonly NamedGraph[]): boolean {
  return graphs.every(({ graph }) => !fits(graph, narrow) || fits(graph, wide));
}

const byName = new Map<string, NamedGraph>();

/** Equal graphs get the very same object, since trees, symmetries and step tables are cached by identity. */
function named(graph: Graph): NamedGraph {
  const short = graphName(graph);
  const name = edgeList(graph) === edgeList(parseGraph(short)) ? short : `${short}:${edgeList(graph)}`;
  const known = byName.get(name);
  if (known && isSameGraph(known.graph, graph)) return known;
  const entry = { name, graph: sharedGraph(graph) };
  byName.set(name, entry);
  return entry;
}
