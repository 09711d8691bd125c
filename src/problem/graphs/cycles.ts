import { at } from "../../support/lists.ts";
import { refuseSurplus } from "../../support/surplus-arguments.ts";
import type { EdgeSet } from "./edge-set.ts";
import type { Graph } from "./graph.ts";
import { perGraph } from "./per-graph.ts";

const incidence = perGraph((graph) => {
  const lists = Array.from({ length: graph.n }, (): number[] => []);
  for (const [edge, ends] of graph.edges.entries()) for (const end of ends) at(lists, end).push(edge);
  return lists;
});

function otherEnd(graph: Graph, edge: number, vertex: number): number {
  const ends = at(graph.edges, edge);
  return ends[0] === vertex ? ends[1] : ends[0];
}

/**
 * The tree's path between the two ends of an edge, in order. For an edge outside the tree, that is the rest of the cycle
 * which it closes. For an edge of the tree, it is that edge alone.
 */
export function treePath(graph: Graph, tree: EdgeSet, edge: number): number[] {
  if (arguments.length > 3) refuseSurplus("treePath", 3, arguments, "give an edge's index, not its two ends");
  const [from, to] = at(graph.edges, edge);
  const incident = incidence(graph);
  const reachedBy = new Array<number>(graph.n).fill(-1);
  const pending = [to];
  for (let vertex = pending.pop(); vertex !== undefined && vertex !== from; vertex = pending.pop()) {
    for (const step of at(incident, vertex)) {
      const next = tree.has(step) ? otherEnd(graph, step, vertex) : to;
      if (next === to || reachedBy[next] !== -1) continue;
      reachedBy[next] = step;
      pending.push(next);
    }
  }
  const path: number[] = [];
  for (let vertex = from; vertex !== to; ) {
    const step = at(reachedBy, vertex);
    if (step === -1) throw new RangeError(`the tree does not join the ends of edge ${edge}`);
    path.push(step);
    vertex = otherEnd(graph, step, vertex);
  }
  return path;
}
