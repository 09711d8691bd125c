import type { OrderedInstance } from "../problem/instance.ts";
import { at } from "../support/lists.ts";
import { findColumns } from "./columns.ts";
import { EdgeCollector } from "./edge-collector.ts";
import type { ReadOptions, Role } from "./read-options.ts";

/** A graph whose edges hold their values by name, as in JSON, GraphML and Python's dictionaries. */
export interface AttributedGraph<Edge> {
  /** Where the file lists them. */
  readonly vertices?: readonly { readonly name: string; place(): string | undefined }[] | undefined;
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
  options: ReadOptions,
  notes: string[],
): OrderedInstance {
  const names = [...graph.attributes];
  const flags = { ...options.columns, u: options.columns?.u ?? graph.ends?.u, v: options.columns?.v ?? graph.ends?.v };
  const columns = graph.edges.length > 0 ? findColumns(names, flags, "attribute", notes) : undefined;
  const attribute = (role: Role) => at(names, columns?.[role] ?? 0);
  let index = 0;
  const collector = new EdgeCollector(graph.edges.length, { given: options.decimal, usual: "point" }, (role) =>
    graph.place(index, attribute(role)),
  );
  for (const { name, place } of graph.vertices ?? []) collector.declare(name, place);
  for (const edge of graph.edges) {
    const value = (role: Role) => graph.value(edge, attribute(role));
    collector.add(value("u"), value("v"), value("predicted"), value("actual"));
    index++;
  }
  if (graph.directed)
    notes.push("the graph is directed; directions are ignored, so two opposite arcs are parallel edges");
  return collector.finish();
}
