import { at } from "../../support/lists.ts";
import { quoted } from "../../support/printable.ts";
import { type AttributedGraph, readAttributed } from "../attributed-graph.ts";
import { candidates, isOrderName } from "../columns.ts";
import type { ParseOptions } from "../read-options.ts";
import type { WrittenGraph } from "../written-graph.ts";
import { type Fields, jsonGraph } from "./json-dialects.ts";
import { attributeNames, attributeOf, listedVertices, nestOf } from "./json-nodes.ts";
import type { JsonDocument } from "./parse-json.ts";
import { jsonError, jsonPlace, textOf } from "./schema.ts";

export function readJsonGraph(document: JsonDocument, options: ParseOptions, notes: string[] = []): WrittenGraph {
  const { edges, nodes, vertices, order, directed } = jsonGraph(document);
  const weights = options.only ? [options.only] : (["predicted", "actual"] as const);
  const attributes = attributeNames(edges.items, (names) =>
    weights.every((role) => candidates(names, role, options.columns?.[role]).length > 0),
  );
  const graph: AttributedGraph<Fields> = {
    vertices: vertices
      ? vertices.map((name, index) => ({ id: textOf(name), place: () => jsonPlace(document, ["vertices", index]) }))
      : nodes && listedVertices(document, nodes, edges, notes),
    edges: edges.items,
    directed,
    ends: nodes && attributes.has("source") ? { u: "source", v: "target" } : undefined,
    attributes,
    value: (edge, attribute) => textOf(attributeOf(edge, attribute)),
    place(index, attribute) {
      const nest = nestOf(at(edges.items, index), attribute);
      return jsonPlace(document, [...edges.path(index), ...(nest ? [nest] : []), attribute]);
    },
  };
  const written = readAttributed(graph, options, notes);
  if (order) {
    return { ...written, instance: { ...written.instance, order: checkedOrder(document, order, edges.items.length) } };
  }
  const fields = Array.isArray(document.value) ? [] : Object.keys(Object(document.value));
  const misnamed = fields.find((name) => name !== "order" && isOrderName(name));
  if (misnamed) notes.push(`the field ${quoted(misnamed)} is not read; only "order" sets the order of arrival`);
  return written;
}

function checkedOrder(document: JsonDocument, order: readonly number[], count: number): readonly number[] {
  const seen = new Uint8Array(count);
  const rule = `the order lists each edge index from 0 to ${count - 1} once`;
  for (const [position, edge] of order.entries()) {
    const problem = edge >= count ? `there is no edge ${edge}` : seen[edge] && `edge ${edge} arrives twice`;
    if (problem) throw jsonError(document, ["order", position], `${problem}; ${rule}`);
    seen[edge] = 1;
  }
  if (order.length < count) throw jsonError(document, ["order"], `edge ${seen.indexOf(0)} never arrives; ${rule}`);
  return order;
}
