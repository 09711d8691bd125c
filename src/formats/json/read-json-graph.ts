import { z } from "zod";
import type { OrderedInstance } from "../../problem/instance.ts";
import { InputError } from "../../support/errors.ts";
import { quoted } from "../../support/printable.ts";
import { type AttributedGraph, readAttributed } from "../attributed-graph.ts";
import { isOrderName } from "../columns.ts";
import type { ReadOptions } from "../read-options.ts";
import type { JsonDocument } from "./parse-json.ts";
import { checked, jsonError, jsonPlace, textOf, versionSchema } from "./schema.ts";

type Fields = Readonly<Record<string, unknown>>;

// Checked in place: z.record would copy each of a million edges.
const fields = z.custom<Fields>((value) => typeof value === "object" && value !== null && !Array.isArray(value), {
  error: 'expected an object, such as { "u": "a", "v": "b", "predicted": 2, "actual": 3 }',
});

/** Our own JSON, and NetworkX's node-link JSON, which has `nodes` in place of a version. */
const graphSchema = z.object(
  {
    version: versionSchema.optional(),
    vertices: z.array(z.union([z.string(), z.number()])).optional(),
    nodes: z.array(z.looseObject({ id: z.unknown().optional() })).optional(),
    edges: z.array(fields).optional(),
    links: z.array(fields).optional(),
    order: z.array(z.int("expected an edge's index, as a plain whole number").nonnegative()).nullish(),
    directed: z.boolean().optional(),
    claim: z.unknown().optional(),
  },
  { error: 'expected an object, such as { "version": 1, "edges": […] }' },
);

export function readJsonGraph(document: JsonDocument, options: ReadOptions, notes: string[] = []): OrderedInstance {
  const json = checked(graphSchema, document);
  const edges = json.edges ?? json.links;
  if (json.edges && json.links) throw new InputError('there are both "edges" and "links", and only one can be meant');
  if (!edges) {
    const counterexample = "this counterexample has parameters only, and no instance; wmst replay reads it";
    throw new InputError(json.claim === undefined ? 'there is no list of "edges" or "links"' : counterexample);
  }
  const attributes = new Set<string>();
  for (const edge of edges) for (const attribute of Object.keys(edge)) attributes.add(attribute);
  const graph: AttributedGraph<Fields> = {
    vertices: (json.vertices ?? json.nodes?.map(({ id }) => id))?.map((name, position) => ({
      name: textOf(name),
      place: () => jsonPlace(document, [json.vertices ? "vertices" : "nodes", position]),
    })),
    edges,
    directed: json.directed,
    ends: json.nodes && attributes.has("source") ? { u: "source", v: "target" } : undefined,
    attributes,
    value: (edge, attribute) => (Object.hasOwn(edge, attribute) ? textOf(edge[attribute]) : ""),
    place: (index, attribute) => jsonPlace(document, [json.edges ? "edges" : "links", index, attribute]),
  };
  const instance = readAttributed(graph, options, notes);
  const misnamed = json.order
    ? undefined
    : Object.keys(Object(document.value)).find((name) => name !== "order" && isOrderName(name));
  if (misnamed) notes.push(`the field ${quoted(misnamed)} is not read; only "order" sets the order of arrival`);
  return json.order ? { ...instance, order: checkedOrder(document, json.order, edges.length) } : instance;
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
