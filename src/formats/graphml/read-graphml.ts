import { at } from "../../support/lists.ts";
import { quoted } from "../../support/printable.ts";
import { type AttributedGraph, NAME_ATTRIBUTES, readAttributed } from "../attributed-graph.ts";
import type { ParseOptions } from "../read-options.ts";
import type { WrittenGraph } from "../written-graph.ts";
import { DRAWN_LABEL, type Edge, GraphmlDocument, type Node, type Value } from "./graphml-document.ts";

export function readGraphml(text: string, options: ParseOptions, notes: string[]): WrittenGraph {
  const { nodes, edges, edgeKeys, nodeKeys, defaults, directed, place } = new GraphmlDocument(text);
  // NetworkX declares a name twice if it has both whole and fractional values.
  const idsByName = new Map<string, string[]>();
  for (const [id, name] of edgeKeys) idsByName.set(name, [...(idsByName.get(name) ?? []), id]);
  const among = (values: Map<string, Value>, name: string) =>
    values.get(idsByName.get(name)?.find((id) => values.has(id)) ?? "");
  const find = (edge: Edge, name: string) => among(edge.data, name) ?? among(defaults, name);

  const keysNamed = (wanted: string) => [...nodeKeys].filter(([, name]) => name.toLowerCase() === wanted);
  const labelKeys = [...NAME_ATTRIBUTES.flatMap(keysNamed).map(([id]) => id), DRAWN_LABEL];
  const labelOf = ({ data }: Node) => labelKeys.map((id) => data.get(id)?.text.trim()).find(Boolean);
  const graph: AttributedGraph<Edge> = {
    vertices: nodes.map((node) => ({
      id: node.id,
      label: labelOf(node),
      isGroup: node.isGroup,
      place: () => place(node.offset),
    })),
    edges,
    directed,
    ends: { u: "source", v: "target" },
    attributes: new Set(["source", "target", ...edgeKeys.values()]),
    value: (edge, name) => (name === "source" || name === "target" ? edge[name] : (find(edge, name)?.text ?? "")),
    place: (index, name) => `${place((find(at(edges, index), name) ?? at(edges, index)).offset)} (${quoted(name)})`,
  };
  return readAttributed(graph, options, notes);
}
