import { SaxesParser, type SaxesTagPlain } from "saxes";
import type { OrderedInstance } from "../problem/instance.ts";
import { InputError } from "../support/errors.ts";
import { at } from "../support/lists.ts";
import { errorAt, placeAt } from "../support/places.ts";
import { printable, quoted } from "../support/printable.ts";
import { type AttributedGraph, readAttributed } from "./attributed-graph.ts";
import { MAX_NESTING, TOO_DEEP } from "./limits.ts";
import type { ReadOptions } from "./read-options.ts";

interface Value {
  text: string;
  /** Where its tag ends. */
  readonly offset: number;
}

interface Edge {
  readonly offset: number;
  readonly source: string;
  readonly target: string;
  /** By the id of their key. */
  readonly data: Map<string, Value>;
}

export function readGraphml(text: string, options: ReadOptions, notes: string[]): OrderedInstance {
  const { nodes, edges, keys, defaults, directed, place } = new Graphml(text);
  // NetworkX declares a name twice if it has both whole and fractional values.
  const idsByName = new Map<string, string[]>();
  for (const [id, name] of keys) idsByName.set(name, [...(idsByName.get(name) ?? []), id]);
  const among = (values: Map<string, Value>, name: string) =>
    values.get(idsByName.get(name)?.find((id) => values.has(id)) ?? "");
  const find = (edge: Edge, name: string) => among(edge.data, name) ?? among(defaults, name);
  const graph: AttributedGraph<Edge> = {
    vertices: nodes.map((node) => ({ name: node.text, place: () => place(node.offset) })),
    edges,
    directed,
    ends: { u: "source", v: "target" },
    attributes: new Set(["source", "target", ...keys.values()]),
    value: (edge, name) => (name === "source" || name === "target" ? edge[name] : (find(edge, name)?.text ?? "")),
    place: (index, name) => `${place((find(at(edges, index), name) ?? at(edges, index)).offset)} (${quoted(name)})`,
  };
  return readAttributed(graph, options, notes);
}

/** The parts of a document that make a graph. The parser knows XML's own five entities, and fetches nothing. */
class Graphml {
  readonly nodes: Value[] = [];
  readonly edges: Edge[] = [];
  /** The names of the edges' keys, by id. */
  readonly keys = new Map<string, string>();
  readonly defaults = new Map<string, Value>();
  directed = false;
  private graphs = 0;
  private lastKey = "";
  /** The elements that are open, each with the value that its text belongs to. */
  private readonly open: { readonly name: string; readonly value: Value | undefined }[] = [];

  constructor(private readonly text: string) {
    const parser = new SaxesParser({ position: false, xmlns: false } as const);
    const blanks = text.length - text.trimStart().length;
    const addText = (piece: string) => {
      const value = this.open.at(-1)?.value;
      if (value) value.text += piece;
    };
    parser.on("opentag", (tag) => this.begin(tag, blanks + parser.position));
    parser.on("closetag", () => this.open.pop());
    parser.on("text", addText);
    parser.on("cdata", addText);
    parser.on("error", ({ message }) => {
      const rule = message.includes("entity") ? " Entities other than XML's own are never expanded." : "";
      const offset = Math.min(blanks + parser.position, text.length) - 1;
      throw errorAt(placeAt(text, offset), `this is not valid XML: ${printable(message.slice(0, 200))}${rule}`);
    });
    parser.write(text.slice(blanks)).close();
    if (this.graphs === 0) throw new InputError("there is no <graph> in this GraphML");
  }

  readonly place = (offset: number) => placeAt(this.text, this.text.lastIndexOf("<", offset - 1));

  private begin(tag: SaxesTagPlain, offset: number): void {
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    const parent = this.open.at(-1)?.name;
    const fail = (problem: string) => errorAt(this.place(offset), problem);
    if (this.open.length === MAX_NESTING) throw fail(TOO_DEEP);
    if (parent === undefined && name !== "graphml")
      throw fail(`this is XML, but its root is ${quoted(name)}, not "graphml"`);
    if (name === "hyperedge") throw fail("a hyperedge has no place in a spanning tree");
    if (name === "graph" && ++this.graphs > 1) throw fail("this is a second graph, and an instance has only one");
    const { id = "", source = "", target = "", key = "", ...rest } = tag.attributes;
    let value: Value | undefined;
    if (name === "graph") this.directed = rest.edgedefault === "directed";
    else if (name === "key") {
      this.lastKey = id;
      if (["edge", "all"].includes(rest.for ?? "all")) this.keys.set(id, rest["attr.name"] ?? id);
    } else if (parent === "graph" && name === "node") this.nodes.push({ text: id, offset });
    else if (parent === "graph" && name === "edge") {
      this.edges.push({ offset, source, target, data: new Map() });
      this.directed ||= rest.directed === "true";
    } else if (parent === "key" && name === "default") {
      value = { text: "", offset };
      this.defaults.set(this.lastKey, value);
    } else if (parent === "edge" && name === "data") {
      const data = this.edges.at(-1)?.data;
      if (data?.has(key)) throw fail(`the edge has the key ${quoted(key)} twice`);
      if (!this.keys.has(key)) this.keys.set(key, key);
      value = { text: "", offset };
      data?.set(key, value);
    }
    this.open.push({ name, value });
  }
}
