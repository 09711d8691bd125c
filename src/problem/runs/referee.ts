import { checkCount } from "../../support/lists.ts";
import { refuseSurplus } from "../../support/surplus-arguments.ts";
import type { Graph } from "../graphs/graph.ts";

const NONE = -1;

/**
 * Says why the accepted edges are not a spanning tree, or returns undefined if they are one. It uses none of the graph
 * code that the algorithms use, so that a fault there cannot hide itself.
 */
export function objection(graph: Graph, accepted: Iterable<number>): string | undefined {
  if (arguments.length > 2) refuseSurplus("objection", 2, arguments, "give all the edges in one list");
  checkCount("objection takes a graph, whose n", graph.n);
  const edges = [...accepted];
  // Each vertex has a linked list of exits, kept in flat arrays.
  const firstExit = new Array<number>(graph.n).fill(NONE);
  const nextExit: number[] = [];
  const leadsTo: number[] = [];
  for (const edge of edges) {
    const ends = graph.edges[edge];
    if (!ends) return `edge ${edge} was accepted, but the graph has no such edge`;
    const [u, v] = ends;
    nextExit.push(firstExit[u] ?? NONE);
    firstExit[u] = leadsTo.push(v) - 1;
    nextExit.push(firstExit[v] ?? NONE);
    firstExit[v] = leadsTo.push(u) - 1;
  }
  const reached = [0];
  const isReached = new Array<boolean>(graph.n).fill(false);
  isReached[0] = true;
  for (const vertex of reached) {
    for (let exit = firstExit[vertex] ?? NONE; exit !== NONE; exit = nextExit[exit] ?? NONE) {
      const neighbour = leadsTo[exit] ?? vertex;
      if (!isReached[neighbour]) reached.push(neighbour);
      isReached[neighbour] = true;
    }
  }
  if (reached.length < graph.n) return `the accepted edges join only ${reached.length} of the ${graph.n} vertices`;
  if (edges.length > graph.n - 1) {
    return `the accepted edges contain a cycle: there are ${edges.length}, and a spanning tree has ${graph.n - 1}`;
  }
  return undefined;
}
