import type { OrderedInstance } from "../../problem/instance.ts";
import { range } from "../../support/lists.ts";
import { exactWeights, vertexCaption } from "./captions.ts";

/** The instance for Graphviz, which lays it out itself. So names and weights stay whole. */
export function instanceDot(instance: OrderedInstance, tree: readonly number[] = []): string {
  const { n, edges } = instance.graph;
  const thick = new Set(tree);
  const nodes = range(n).map((vertex) => `  ${vertex} [label=${quoted(vertexCaption(instance, vertex))}];`);
  const lines = edges.map(([u, v], edge) => {
    return `  ${u} -- ${v} [label=${quoted(exactWeights(instance, edge))}${thick.has(edge) ? ", penwidth=4" : ""}];`;
  });
  return ["graph {", ...nodes, ...lines, "}\n"].join("\n");
}

/** Graphviz reads backslash sequences and entities in labels. */
function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")}"`;
}
