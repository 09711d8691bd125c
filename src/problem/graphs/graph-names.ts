import { InputError, messageOf } from "../../support/errors.ts";
import { quoted } from "../../support/printable.ts";
import { hasParallelEdges } from "./bundles.ts";
import type { Ends, Graph } from "./graph.ts";
import { parseGraph6, toGraph6 } from "./graph6.ts";
import { GRAPH_WORDS, namedGraph, nameOf, shapeNameOf } from "./named-graphs.ts";

/** Such as "0-1,0-1,1-2". */
export function edgeList({ edges }: Graph): string {
  return edges.map((ends) => ends.join("-")).join();
}

/** A simple graph's graph6. That cannot hold parallel edges, so a graph with some goes by its list of edges. */
export function graphName(graph: Graph): string {
  return hasParallelEdges(graph) ? edgeList(graph) : toGraph6(graph);
}

/** What people read: a name such as K4 where the graph has one. Files keep to `graphName`. */
export function graphTitle(graph: Graph): string {
  return nameOf(graph) ?? graphName(graph);
}

/** Reads a name such as K4, a list of edges, or graph6. No text is two of these. */
export function parseGraph(text: string): Graph {
  const line = text.trim();
  if (!/^\d+-/.test(line)) return namedGraph(line) ?? parseUnnamed(line);
  const edges = line.split(",").map((item): Ends => {
    const [, u, v] = /^\s*(\d{1,3})-(\d{1,3})\s*$/.exec(item) ?? [];
    if (u !== undefined && Number(u) !== Number(v)) return [Number(u), Number(v)];
    throw new InputError(
      `${quoted(item)} is not an edge; join two different vertices from 0 to 999, as in 0-1,0-1,1-2`,
    );
  });
  return { n: 1 + edges.reduce((most, ends) => Math.max(most, ...ends), 0), edges };
}

function parseUnnamed(line: string): Graph {
  try {
    return parseGraph6(line);
  } catch (error) {
    // A header or a mark shows that one of nauty's formats was meant.
    if (/^[>:;&]/.test(line)) throw error;
    const names = ["K4", "C5", "P3", "K2,3", ...Object.keys(GRAPH_WORDS)].join(", ");
    throw new InputError(`${messageOf(error)}. Give graph6, edges as in 0-1,0-2,1-2, or a name such as ${names}`);
  }
}

/** Such as K4 for C~, and "K3 (edges 0-1,1-2,0-2)" for a labelling. A region that is no simple graph keeps its name. */
export function regionTitle(region: string): string {
  try {
    const [, name = "", edges] = /^([^:]*)(?::(.*))?$/.exec(region) ?? [];
    return (shapeNameOf(parseGraph6(name)) ?? name) + (edges === undefined ? "" : ` (edges ${edges})`);
  } catch {
    return region;
  }
}
