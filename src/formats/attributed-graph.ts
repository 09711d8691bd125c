import { at } from "../support/lists.ts";
import { counted } from "../support/printable.ts";
import { findColumns } from "./columns.ts";
import { EdgeCollector } from "./edge-collector.ts";
import type { ParseOptions, Role } from "./read-options.ts";
import type { WrittenGraph } from "./written-graph.ts";

/** The attributes of a node that may hold its name, the best first. */
export const NAME_ATTRIBUTES = ["name", "label"] as const;

export interface ListedVertex {
  /** What edges call it. */
  readonly id: string;
  /** What people call it. */
  readonly label?: string | undefined;
  /** Whether it holds other nodes. It is then a vertex only if an edge ends at it. */
  readonly isGroup?: boolean | undefined;
  place(): string | undefined;
}

/** A graph whose edges hold their values by name, as in JSON, GraphML and Python's dictionaries. */
export interface AttributedGraph<Edge> {
  /** Where the file lists them. */
  readonly vertices?: readonly ListedVertex[] | undefined;
  readonly edges: readonly Edge[];
  readonly directed?: boolean | undefined;
  /** The attributes that hold the ends, where the format fixes them. */
  readonly ends?: { readonly u: string; readonly v: string } | undefined;
  readonly attributes: Iterable<string>;
  /** Empty if the edge lacks the attribute. */
  value(edge: Edge, attribute: string): string;
  place(index: number, attribute: string): string | undefined;
}

export function readAttributed<Edge>(
  graph: AttributedGraph<Edge>,
  options: ParseOptions,
  notes: string[],
): WrittenGraph {
  const names = [...graph.attributes];
  const flags = { ...options.columns, u: options.columns?.u ?? graph.ends?.u, v: options.columns?.v ?? graph.ends?.v };
  const columns =
    graph.edges.length > 0 ? findColumns(names, { ...options, columns: flags }, "attribute", notes) : undefined;
  const attribute = (role: Role) => at(names, columns?.[role] ?? 0);
  const value = (edge: Edge, role: Role) => graph.value(edge, attribute(role));
  let index = 0;
  const collector = new EdgeCollector(graph.edges.length, options, "point", (role) =>
    graph.place(index, attribute(role)),
  );
  const ends = () => graph.edges.flatMap((edge) => [value(edge, "u"), value(edge, "v")]);
  const vertices = withoutGroups(graph.vertices ?? [], ends, notes);
  for (const { id, place } of vertices) collector.declare(id, place);
  for (const edge of graph.edges) {
    collector.add(value(edge, "u"), value(edge, "v"), value(edge, "predicted"), value(edge, "actual"));
    index++;
  }
  if (graph.directed)
    notes.push("the graph is directed; directions are ignored, so two opposite arcs are parallel edges");
  const instance = collector.finish(notes);
  const labels = shownNames(vertices);
  return labels ? { instance: { ...instance, names: labels }, ids: vertices.map(({ id }) => id) } : { instance };
}

function withoutGroups(vertices: readonly ListedVertex[], ends: () => string[], notes: string[]) {
  const groups = vertices.filter(({ isGroup }) => isGroup).length;
  if (groups === 0) return vertices;
  const touched = new Set(ends());
  const kept = vertices.filter(({ id, isGroup }) => !isGroup || touched.has(id));
  const joined = groups - (vertices.length - kept.length);
  const rest = joined > 0 ? `; ${joined} with an edge of its own stays as a vertex` : "";
  notes.push(`flattened ${counted(groups, "group")} of nodes${rest}`);
  return kept;
}

/** The labels, if there are any. Names must tell vertices apart, so a label that several share is followed by the id. */
function shownNames(vertices: readonly ListedVertex[]): string[] | undefined {
  if (!vertices.some(({ id, label }) => label && label !== id)) return undefined;
  const uses = new Map<string, number>();
  for (const { id, label } of vertices) uses.set(label || id, (uses.get(label || id) ?? 0) + 1);
  // Labels that most nodes share are classes, and not names.
  if (2 * uses.size <= vertices.length) return undefined;
  const names = vertices.map(({ id, label }) => (label && uses.get(label) !== 1 ? `${label} (${id})` : label || id));
  return new Set(names).size === names.length ? names : undefined;
}
