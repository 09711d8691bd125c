import type { Region, Scope } from "../../src/claims/domain.ts";
import type { Settings } from "../../src/claims/settings.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { symmetries } from "../../src/problem/graphs/symmetries.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import { at, range } from "../../src/support/lists.ts";
import { checkedValues } from "../validity.ts";
import { checkedMaxVertices, fits, graphScope, limitText, type NamedGraph } from "./graph-scope.ts";
import type { GraphLimit, ProfileLimits, ScopeLimits } from "./scope-limits.ts";
import { edgeExcess, exhaustiveExcess, exhaustiveParts, type Orders, WORKLOADS, type Workload } from "./workload.ts";

export interface InstanceInputOptions {
  readonly limits: ScopeLimits;
  readonly orders: Orders;
}

type Grids = ProfileLimits["exhaustive"];

/** A star on 9 vertices has 40,320 symmetries, which cost more to apply than they save. */
const MAX_SYMMETRIC_VERTICES = 8;
/** For graphs beyond every entry of the limits. */
const SMALLEST_GRID = 2;
/** The paper's claims are proved on 5 edges for all weights, and a grid there would add a tenth to their time. */
const MULTIGRAPH_EDGES_BESIDE_A_PROOF = 4;

export function exhaustiveScope(
  { limits, orders }: InstanceInputOptions,
  settings: Settings,
  ignoresLabels: boolean,
): Scope<Graph> {
  const workload = WORKLOADS[orders];
  const entries = limits[settings.profile].exhaustive;
  // A graph that the profile does not reach takes the grid that the deep profile would give it.
  const grids = [...new Set([...entries, ...limits.deep.exhaustive])];
  const given = settings.weights && checkedValues(settings.weights);
  const valuesOf = (graph: Graph) => given ?? firstIntegers(gridOf(graph, grids));
  const { graphs, description } = graphScope({
    limits: overridden(entries, limits.deep.exhaustive, settings, workload, "exhaustive"),
    multigraphEdges:
      settings.parallelEdges === "enumerated" && settings.profile === "default"
        ? { ...workload.multigraphEdges, default: MULTIGRAPH_EDGES_BESIDE_A_PROOF }
        : workload.multigraphEdges,
    defaultMultigraphEdges: limits[settings.profile].multigraphEdges,
    settings,
    ignoresLabels,
    excess: (graph) => exhaustiveExcess(graph, valuesOf(graph).length, workload),
  });

  const weights = given ? setText(given) : gridsText(grids, graphs);
  return {
    description: [description, `weights ${weights}`, ...workload.words].join(", "),
    regions: graphs.map((entry) => {
      const values = valuesOf(entry.graph);
      const region = regionOf(entry, values, workload, ignoresLabels);
      const parts = exhaustiveParts(entry.graph, values.length, region.symmetries, workload);
      return { ...region, parts, effort: workload.effort(entry.graph.edges.length) };
    }),
  };
}

export function symbolicScope(
  { limits, orders }: InstanceInputOptions,
  settings: Settings,
  ignoresLabels: boolean,
): Scope<Graph> {
  const workload = WORKLOADS[orders];
  const { graphs, description } = graphScope({
    limits: overridden([limits[settings.profile].symbolic], [limits.deep.symbolic], settings, workload, "symbolic"),
    multigraphEdges: workload.multigraphEdges,
    defaultMultigraphEdges: limits[settings.profile].multigraphEdges,
    settings,
    ignoresLabels,
    excess: (graph) => edgeExcess("symbolic", graph, workload.maxEdges.symbolic),
  });
  return {
    description: [description, "all positive real weights", ...workload.words].join(", "),
    regions: graphs.map((entry) => {
      const region = regionOf(entry, [], workload, ignoresLabels);
      return { ...region, parts: workload.symbolicParts(entry.graph, region.symmetries) };
    }),
  };
}

function gridOf(graph: Graph, entries: Grids, otherwise = SMALLEST_GRID): number {
  return entries.find((entry) => fits(graph, entry))?.grid ?? otherwise;
}

/** Such as "{1,2,3} if ≤ 4 vertices, else {1,2}". It leaves out each entry that makes no difference to these graphs. */
function gridsText(entries: Grids, graphs: readonly NamedGraph[]): string {
  const sizes = graphs.map(({ graph }) => gridOf(graph, entries));
  const otherwise = sizes.reduce((least, size) => Math.min(least, size));
  let needed = entries;
  for (const entry of entries.toReversed()) {
    const rest = needed.filter((other) => other !== entry);
    if (graphs.every(({ graph }, index) => gridOf(graph, rest, otherwise) === sizes[index])) needed = rest;
  }
  const exceptions = needed.map((entry) => `${setText(firstIntegers(entry.grid))} if ${limitText(entry)}, else `);
  return exceptions.join("") + setText(firstIntegers(otherwise));
}

/**
 * The profile's limits under --max-vertices. Past the deep profile's vertices, its bound on edges still holds, as
 * does that of a mean.
 */
function overridden(
  own: readonly GraphLimit[],
  deep: readonly GraphLimit[],
  settings: Settings,
  { maxEdges }: Workload,
  engine: "exhaustive" | "symbolic",
) {
  if (settings.maxVertices === undefined) return own;
  const vertices = checkedMaxVertices(settings.maxVertices);
  const clipped = [...own, ...deep].map((limit) => ({ ...limit, vertices: Math.min(limit.vertices, vertices) }));
  const edges = deep.at(-1)?.edges ?? (maxEdges.random === undefined ? undefined : maxEdges[engine]);
  return [edges === undefined ? { vertices } : { vertices, edges }, ...clipped];
}

function regionOf(
  { name, graph, labellingOf }: NamedGraph,
  values: readonly Rational[],
  { isOrdered }: Workload,
  ignoresLabels: boolean,
): Omit<Region<Graph>, "parts"> {
  const edges = graph.edges.length;
  return {
    name,
    labellingOf,
    shape: graph,
    grid: range(2 * edges).map(() => values),
    arrivals: isOrdered ? edges : 0,
    symmetries: ignoresLabels && graph.n <= MAX_SYMMETRIC_VERTICES ? symmetries(graph) : undefined,
  };
}

export function firstIntegers(count: number): Rational[] {
  return range(count).map((index) => Rational.of(index + 1));
}

/** Such as "{1,2,3}" or "{1,…,9}". */
export function setText(values: readonly Rational[]): string {
  const first = at(values, 0);
  const isRun =
    values.length > 4 &&
    first.denominator === 1 &&
    values.every((value, index) => value.sub(first).eq(Rational.of(index)));
  return `{${isRun ? `${first},…,${values.at(-1)}` : values.join()}}`;
}
