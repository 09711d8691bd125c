import { SaxesParser, type SaxesTagPlain } from "saxes";
import { InputError } from "../../support/errors.ts";
import { errorAt, placeAt } from "../../support/places.ts";
import { printable, quoted } from "../../support/printable.ts";
import { MAX_EDGES, MAX_NESTING, TOO_DEEP, TOO_MANY_EDGES } from "../limits.ts";

/** Stands for a key that holds the text which yEd draws on a node or an edge. No XML attribute can hold it. */
export const DRAWN_LABEL = "\0label";
const YED_LABEL = /:(NodeLabel|EdgeLabel|Label\.Text)$/;
const EDGE_OR_UNPARSED = /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|(<(?:\w+:)?edge[\s/>])/gs;

export interface Value {
  text: string;
  /** Where its tag ends. */
  readonly offset: number;
}

interface Described {
  readonly offset: number;
  /** By the id of their key. */
  readonly data: Map<string, Value>;
}

export interface Node extends Described {
  readonly id: string;
  /** Whether it holds a graph. */
  isGroup: boolean;
}

export interface Edge extends Described {
  readonly source: string;
  readonly target: string;
}

interface OpenElement {
  /** Undefined for XML of another vocabulary, which is skipped with all that it holds. */
  readonly name: string | undefined;
  /** The node or edge that it describes. */
  readonly owner?: Node | Edge | undefined;
  /** Where its text goes. */
  readonly value?: Value | undefined;
}

/** The parts of a document that make a graph. The parser knows XML's own five entities, and fetches nothing. */
export class GraphmlDocument {
  readonly nodes: Node[] = [];
  readonly edges: Edge[] = [];
  /** The names of the keys, by id. */
  readonly edgeKeys = new Map<string, string>();
  readonly nodeKeys = new Map<string, string>();
  readonly defaults = new Map<string, Value>();
  directed = false;
  private graphs = 0;
  private lastKey = "";
  private root: SaxesTagPlain | undefined;
  private readonly open: OpenElement[] = [];

  constructor(private readonly text: string) {
    this.checkEdgeCount();
    const parser = new SaxesParser({ position: false, xmlns: false } as const);
    const blanks = text.length - text.trimStart().length;
    const addText = (piece: string) => {
      const value = this.open.at(-1)?.value;
      if (value) value.text += piece;
    };
    parser.on("opentag", (tag) => this.open.push(this.begin(tag, blanks + parser.position)));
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

  /** Counts before anything is built, since that many edges would not fit in memory. */
  private checkEdgeCount(): void {
    if (this.text.length <= "<edge/>".length * MAX_EDGES) return;
    let count = 0;
    for (const { 1: edge, index } of this.text.matchAll(EDGE_OR_UNPARSED)) {
      if (edge && ++count > MAX_EDGES) throw errorAt(placeAt(this.text, index), TOO_MANY_EDGES);
    }
  }

  private begin(tag: SaxesTagPlain, offset: number): OpenElement {
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    const parent = this.open.at(-1);
    const fail = (problem: string) => errorAt(this.place(offset), problem);
    if (this.open.length === MAX_NESTING) throw fail(TOO_DEEP);
    if (!parent) {
      if (name !== "graphml") throw fail(`this is XML, but its root is ${quoted(name)}, not "graphml"`);
      this.root = tag;
      return { name };
    }
    const { owner } = parent;
    if (this.isForeign(tag, parent)) return { name: undefined, owner, value: this.drawnLabel(tag, owner, offset) };

    const { attributes } = tag;
    const { id = "", source = "", target = "", key = "" } = attributes;
    if (name === "hyperedge") throw fail("a hyperedge has no place in a spanning tree");
    if (name === "graph") {
      if (owner && "id" in owner) owner.isGroup = true;
      else if (++this.graphs > 1) throw fail("this is a second graph, and an instance has only one");
      this.directed ||= attributes.edgedefault === "directed";
    } else if (name === "key") {
      this.lastKey = id;
      const { for: domain = "all", "attr.name": meaning = id } = attributes;
      if (domain === "edge" || domain === "all") this.edgeKeys.set(id, meaning);
      if (domain === "node" || domain === "all") this.nodeKeys.set(id, meaning);
    } else if (parent.name === "graph" && name === "node") {
      const node = { id, offset, isGroup: false, data: new Map() };
      this.nodes.push(node);
      return { name, owner: node };
    } else if (parent.name === "graph" && name === "edge") {
      const edge = { offset, source, target, data: new Map() };
      this.edges.push(edge);
      this.directed ||= attributes.directed === "true";
      return { name, owner: edge };
    } else if (parent.name === "key" && name === "default") {
      const value = { text: "", offset };
      this.defaults.set(this.lastKey, value);
      return { name, value };
    } else if (owner && name === "data") {
      if (parent.name === "edge" && owner.data.has(key)) throw fail(`the edge has the key ${quoted(key)} twice`);
      const keys = parent.name === "edge" ? this.edgeKeys : this.nodeKeys;
      if (!keys.has(key)) keys.set(key, key);
      const value = { text: "", offset };
      owner.data.set(key, value);
      return { name, owner, value };
    }
    return { name };
  }

  private isForeign(tag: SaxesTagPlain, { name: parent }: OpenElement): boolean {
    if (parent === undefined || parent === "data" || parent === "default" || parent === "desc") return true;
    const colon = tag.name.indexOf(":");
    const declaration = colon < 0 ? "xmlns" : `xmlns:${tag.name.slice(0, colon)}`;
    const namespace = tag.attributes[declaration] ?? this.root?.attributes[declaration];
    if (!namespace) return colon >= 0 && !this.root?.name.startsWith(tag.name.slice(0, colon + 1));
    const own = this.root?.attributes[`xmlns:${this.root.name}`.replace(/:graphml$/, "")];
    return namespace !== own && !namespace.includes("graphml.graphdrawing.org");
  }

  /** The first label only: a group has a second for when it is closed. */
  private drawnLabel(tag: SaxesTagPlain, owner: Node | Edge | undefined, offset: number): Value | undefined {
    if (!owner || owner.data.has(DRAWN_LABEL) || !YED_LABEL.test(tag.name)) return undefined;
    const value = { text: "", offset };
    owner.data.set(DRAWN_LABEL, value);
    if ("source" in owner) this.edgeKeys.set(DRAWN_LABEL, "label");
    return value;
  }
}
