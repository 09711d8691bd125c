import { InputError } from "../../support/errors.ts";
import { quoted } from "../../support/printable.ts";
import { hasParallelEdges } from "./bundles.ts";
import type { Ends, Graph } from "./graph.ts";
import { parseGraph6, toGraph6 } from "./graph6.ts";

/** Such as "0-1,0-1,1-2". */
export function edgeList({ edges }: Graph): string {
  return edges.map((ends) => ends.join("-")).join();
}

/** A simple graph's graph6. That cannot hold parallel edges, so a graph with some goes by its list of edges. */
export function graphName(graph: Graph): string {
  return hasParallelEdges(graph) ? edgeList(graph) : toGraph6(graph);
}

/** Reads graph6, which has no digits, or a list of edges. */
export function parseGraph(text: string): Graph {
  const line = text.trim();
  if (!/^\d+-/.test(line)) return parseGraph6(text);
  const edges = line.split(",").map((item): Ends => {
    const [, u, v] = /^\s*(\d{1,3})-(\d{1,3})\s*$/.exec(item) ?? [];
    if (u !== undefined && Number(u) !== Number(v)) return [Number(u), Number(v)];
    throw new InputError(
      `${quoted(item)} is not an edge; join two different vertices from 0 to 999, as in 0-1,0-1,1-2`,
    );
  });
  return { n: 1 + edges.reduce((most, ends) => Math.max(most, ...ends), 0), edges };
}
