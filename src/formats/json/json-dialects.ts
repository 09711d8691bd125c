import { z } from "zod";
import { InputError } from "../../support/errors.ts";
import type { JsonDocument, JsonPath } from "./parse-json.ts";
import { checked, versionSchema } from "./schema.ts";

export type Fields = Readonly<Record<string, unknown>>;

/** Nodes or edges, and where in the document each one stands. */
export interface JsonList {
  readonly items: readonly Fields[];
  path(index: number): JsonPath;
}

/** What the dialects of JSON have in common. */
export interface JsonGraph {
  readonly edges: JsonList;
  readonly nodes?: JsonList | undefined;
  readonly vertices?: readonly (string | number)[] | undefined;
  readonly order?: readonly number[] | null | undefined;
  readonly directed?: boolean | undefined;
}

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

// Checked in place: z.record would copy each of a million edges.
const edgeList = z.array(
  z.custom<Fields>(isFields, {
    error: 'expected an object, such as { "u": "a", "v": "b", "predicted": 2, "actual": 3 }',
  }),
);
const nodeList = z.array(z.custom<Fields>(isFields, { error: 'expected an object, such as { "id": "a" }' }));

/** Our own JSON, and the node-link JSON of NetworkX, d3 and graphology, which has `nodes` in place of a version. */
const graphSchema = z.object(
  {
    version: versionSchema.optional(),
    vertices: z.array(z.union([z.string(), z.number()])).optional(),
    nodes: nodeList.optional(),
    edges: edgeList.optional(),
    links: edgeList.optional(),
    order: z.array(z.int("expected an edge's index, as a plain whole number").nonnegative()).nullish(),
    directed: z.boolean().optional(),
  },
  { error: 'expected an object, such as { "version": 1, "edges": […] }' },
);
const cytoscapeSchema = z.object({ nodes: nodeList.optional(), edges: edgeList });

/** Says that a document is no graph at all, as opposed to a graph with a mistake. */
export const NO_EDGE_LIST = 'there is no list of "edges" or "links"';

/** Finds the nodes and edges of a document, whichever program wrote it. */
export function jsonGraph(document: JsonDocument): JsonGraph {
  const { value } = document;
  if (Array.isArray(value)) return fromElements(checked(edgeList, document), []);
  const top: Fields = isFields(value) ? value : {};
  if (top.edges === undefined && top.links === undefined) {
    if (Array.isArray(top.elements)) return fromElements(checked(edgeList, document, "elements"), ["elements"]);
    // pandas' orient="table".
    if (top.schema && Array.isArray(top.data)) return fromElements(checked(edgeList, document, "data"), ["data"]);
    if (isFields(top.elements)) {
      const { nodes, edges } = checked(cytoscapeSchema, document, "elements");
      const directed = top.directed === true;
      return {
        nodes: nodes && listAt(nodes, "elements", "nodes"),
        edges: listAt(edges, "elements", "edges"),
        directed,
      };
    }
  }
  const { nodes, edges, links, vertices, order, directed } = checked(graphSchema, document);
  if (edges && links) throw new InputError('there are both "edges" and "links", and only one can be meant');
  const items = edges ?? links;
  if (!items) throw new InputError(whyNoEdges(top));
  return {
    edges: listAt(items, edges ? "edges" : "links"),
    nodes: nodes && listAt(nodes, "nodes"),
    vertices,
    order,
    directed: directed ?? (isFields(top.options) && top.options.type === "directed"),
  };
}

function listAt(items: readonly Fields[], ...path: JsonPath): JsonList {
  return { items, path: (index) => [...path, index] };
}

/** One list: pandas' records, which are all edges, or Cytoscape's elements, where nodes and edges are mixed. */
function fromElements(items: readonly Fields[], path: JsonPath): JsonGraph {
  if (!items.every(({ data }) => isFields(data))) return { edges: listAt(items, ...path) };
  const select = (wantsEdges: boolean): JsonList => {
    const isEdge = ({ group, data }: Fields) =>
      group === undefined ? "source" in Object(data) || "target" in Object(data) : group === "edges";
    const places = items.flatMap((item, place) => (isEdge(item) === wantsEdges ? place : []));
    return {
      items: items.filter((item) => isEdge(item) === wantsEdges),
      path: (index) => [...path, places[index] ?? 0],
    };
  };
  const nodes = select(false);
  return { nodes: nodes.items.length > 0 ? nodes : undefined, edges: select(true) };
}

function whyNoEdges(top: Fields): string {
  if (top.claim !== undefined && top.verdict === undefined) {
    return "this counterexample has parameters only, and no instance; wmst replay reads it";
  }
  const columns = Object.values(top);
  const isFrame = Array.isArray(top.columns) || (columns.length > 0 && columns.every((column) => isFields(column)));
  if (isFrame) return `${NO_EDGE_LIST}; from pandas, write to_json(orient="records")`;
  return top.adjacency ? `${NO_EDGE_LIST}; from NetworkX, write node_link_data` : NO_EDGE_LIST;
}
