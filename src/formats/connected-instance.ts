import { DisjointSets } from "../problem/graphs/disjoint-sets.ts";
import type { OrderedInstance } from "../problem/instance.ts";
import { InputError } from "../support/errors.ts";
import { at, cached, range } from "../support/lists.ts";
import { counted, listed, listedBelow, quoted } from "../support/printable.ts";
import { vertexName } from "./instance-json.ts";

/** An instance that has a spanning tree. */
export interface ConnectedInstance {
  readonly instance: OrderedInstance;
  /** The index that an edge has in the input, where dropped edges count too. Output should name edges by it. */
  fileIndex(edge: number): number;
  /** What was assumed or dropped. */
  readonly notes: readonly string[];
}

/**
 * Drops loops, the second of two arcs that are one edge and, if allowed, all but the largest component. The other edges
 * keep their rank and their order.
 */
export function connectedInstance(
  written: OrderedInstance,
  largestComponent: boolean,
  returnArcs: ReadonlySet<number> = new Set(),
): ConnectedInstance {
  const { graph } = written;
  if (graph.n === 0) throw new InputError("there are no edges");
  const sets = new DisjointSets(graph.n);
  const loops: number[] = [];
  let components = graph.n;
  graph.edges.forEach((ends, edge) => {
    if (ends[0] === ends[1]) loops.push(edge);
    else if (sets.join(ends[0], ends[1])) components--;
  });
  if (components === 1 && loops.length + returnArcs.size === 0)
    return { instance: written, fileIndex: (edge) => edge, notes: [] };

  const vertices = components === 1 ? range(graph.n) : largest(written, sets, largestComponent);
  const root = sets.find(at(vertices, 0));
  const edges = range(graph.edges.length).filter((edge) => {
    const [u, v] = at(graph.edges, edge);
    return u !== v && sets.find(u) === root && !returnArcs.has(edge);
  });
  const notes = [
    returnArcs.size > 0 && `read ${counted(returnArcs.size, "pair")} of opposite arcs of equal weight as one edge each`,
    loops.length > 0 && `dropped ${counted(loops.length, "loop")}, which no tree can use (edge ${listed(loops)})`,
    components > 1 &&
      `kept the largest of ${components} components: ${vertices.length} of ${graph.n} vertices, ` +
        `${edges.length} of ${graph.edges.length - returnArcs.size} edges`,
  ].filter((note) => note !== false);
  return { instance: restricted(written, vertices, edges), fileIndex: (edge) => at(edges, edge), notes };
}

function largest(written: OrderedInstance, sets: DisjointSets, allowed: boolean): number[] {
  const { graph } = written;
  const members = new Map<number, number[]>();
  // Starting from the edges puts components of equal size in the order in which the input reaches them.
  for (const [u] of graph.edges) cached(members, sets.find(u), () => []);
  for (const vertex of range(graph.n)) cached(members, sets.find(vertex), () => []).push(vertex);
  const components = [...members.values()].sort((a, b) => b.length - a.length);
  if (allowed) return at(components, 0);
  const name = (vertex: number) => quoted(vertexName(written, vertex));
  const lines = listedBelow(
    components,
    (part) => `${counted(part.length, "vertex", "vertices")}: ${listed(part, name)}`,
  );
  throw new InputError(
    `the graph is disconnected, so it has no spanning tree. Its ${components.length} components are:` +
      `${lines}\nAdd the missing edges, or go on with --largest-component.`,
  );
}

function restricted(written: OrderedInstance, vertices: readonly number[], edges: readonly number[]): OrderedInstance {
  const { graph, names } = written;
  const vertexNumbers = positionsOf(vertices, graph.n);
  const edgeNumbers = positionsOf(edges, graph.edges.length);
  const kept = <Item>(items: readonly Item[]) => edges.map((edge) => at(items, edge));
  const named = names !== undefined || vertices.length < graph.n;
  return {
    graph: {
      n: vertices.length,
      edges: kept(graph.edges).map(([u, v]) => [at(vertexNumbers, u), at(vertexNumbers, v)]),
    },
    predicted: kept(written.predicted),
    actual: kept(written.actual),
    order: written.order.map((edge) => at(edgeNumbers, edge)).filter((edge) => edge >= 0),
    ...(named && { names: vertices.map((vertex) => vertexName(written, vertex)) }),
  };
}

/** For each number below the count, its position in the list, or −1. */
function positionsOf(list: readonly number[], count: number): Int32Array {
  const positions = new Int32Array(count).fill(-1);
  for (const [position, item] of list.entries()) positions[item] = position;
  return positions;
}
