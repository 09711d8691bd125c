import { type ListedVertex, NAME_ATTRIBUTES } from "../attributed-graph.ts";
import { type Fields, isFields, type JsonList } from "./json-dialects.ts";
import type { JsonDocument } from "./parse-json.ts";
import { jsonPlace, textOf } from "./schema.ts";

/** Where Cytoscape and graphology keep the values of a node or an edge. */
const NESTS = ["data", "attributes"] as const;

/** The field of a node or an edge in which the attribute is nested, if it is not a field itself. */
export function nestOf(item: Fields, attribute: string): string | undefined {
  if (Object.hasOwn(item, attribute)) return undefined;
  return NESTS.find((nest) => isFields(item[nest]) && Object.hasOwn(item[nest], attribute));
}

export function attributeOf(item: Fields, attribute: string): unknown {
  if (Object.hasOwn(item, attribute)) return item[attribute];
  const nest = nestOf(item, attribute);
  return nest && Object(item[nest])[attribute];
}

/** A nested attribute counts only where the edges have no weights of their own, so it never displaces one. */
export function attributeNames(items: readonly Fields[], hasOwnWeights: (names: string[]) => boolean): Set<string> {
  const names = new Set<string>();
  for (const item of items) for (const name of Object.keys(item)) names.add(name);
  if (hasOwnWeights([...names])) return names;
  for (const nest of NESTS.filter((name) => names.has(name))) {
    const nested = items.map((item) => item[nest]).filter(isFields);
    if (nested.length > 0) names.delete(nest);
    for (const values of nested) for (const name of Object.keys(values)) names.add(name);
  }
  return names;
}

export function listedVertices(document: JsonDocument, nodes: JsonList, edges: JsonList, notes: string[]) {
  const ids = idsOf(nodes.items, edges.items, notes);
  // Only in Cytoscape does "parent" make a group.
  const parents = new Set(nodes.items.map(({ data }) => (isFields(data) ? textOf(data.parent) : "")));
  return nodes.items.map((node, index): ListedVertex => {
    const id = ids[index] ?? "";
    // Where edges go by position, the id serves as a name.
    const label = [...NAME_ATTRIBUTES, "id"]
      .map((name) => attributeOf(node, name))
      .find((value) => typeof value === "string" || typeof value === "number");
    const place = () => jsonPlace(document, nodes.path(index));
    return { id, label: textOf(label).trim(), isGroup: id !== "" && parents.has(id), place };
  });
}

/** What the edges call each node: its id, its key in graphology or, in d3, its position or its name. */
function idsOf(nodes: readonly Fields[], edges: readonly Fields[], notes: string[]): string[] {
  const under = (field: string) => nodes.map((node) => textOf(attributeOf(node, field)));
  const everyEnd = (test: (end: unknown) => boolean) =>
    edges.every((edge) => test(attributeOf(edge, "source")) && test(attributeOf(edge, "target")));
  const hasKeys = nodes.every(({ id, key }) => id === undefined && key !== undefined);
  const ids = under(hasKeys ? "key" : "id");
  // Where an id is a number, an end that is a number means that id.
  if (!ids.some((id) => /^-?\d+$/.test(id)) && everyEnd(Number.isInteger)) {
    notes.push('the ends of the edges are read as positions in "nodes", from 0');
    return nodes.map((_, position) => String(position));
  }
  return ids.every((id) => id === "") ? under("name") : ids;
}
