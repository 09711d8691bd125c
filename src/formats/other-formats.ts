import { InputError } from "../support/errors.ts";
import { errorAt, lineAt } from "../support/places.ts";
import { firstLine } from "./detect-format.ts";

const START_LENGTH = 2 ** 14;

interface OtherFormat {
  readonly name: string;
  matches(start: string): boolean;
  /** A Python expression that gives the NetworkX graph of the file `sys.argv[1]`. */
  readonly graph: string;
  /** What it needs beside NetworkX. */
  readonly module?: string;
}

const OTHER_FORMATS: readonly OtherFormat[] = [
  {
    name: "TSPLIB",
    matches: (start) => /^ *DIMENSION *:/m.test(start) && /^ *(TYPE|EDGE_WEIGHT_TYPE) *:/m.test(start),
    graph: "tsplib95.load(sys.argv[1]).get_graph()",
    module: "tsplib95",
  },
  {
    name: "GML",
    matches: (start) => /^(\s*(#|Creator\b|Version\b|comment\b).*\n)*\s*graph\s*\[\s/.test(start),
    graph: 'nx.read_gml(sys.argv[1], label="id")',
  },
  {
    name: "GEXF",
    matches: (start) => /^\s*</.test(start) && /<(\w+:)?gexf[\s/>]/.test(start) && !/<(\w+:)?graphml/.test(start),
    graph: "nx.read_gexf(sys.argv[1])",
  },
  {
    name: "Pajek",
    matches: (start) => /^\*(vertices\s+\d|network\b)/i.test(firstLine(start, /^%/)),
    graph: "nx.read_pajek(sys.argv[1])",
  },
];

/** Refuses a graph format that has no reader here, before a table's reader can take some of its lines for edges. */
export function refuseOtherFormats(text: string): void {
  const start = text.slice(0, START_LENGTH);
  const format = OTHER_FORMATS.find(({ matches }) => matches(start));
  if (!format) return;
  const { name, graph, module } = format;
  const imports = `sys, json, ${module ? `${module}, ` : ""}networkx as nx`;
  throw new InputError(
    `this is ${name}, which wmst does not read. With Python's ${module ?? "networkx"} installed, this line converts it:\n` +
      `  python3 -c 'import ${imports}; print(json.dumps(nx.node_link_data(${graph})))' FILE > graph.json`,
  );
}

/** What a file can be wrapped in, or be saved as by mistake. A reader would only stumble over some line of it. */
const WRAPPINGS = [
  [/^[ \t]*(```|~~~)/m, "this is a Markdown fence; keep only the lines between the two fences"],
  [/^[ \t]*\|?([ \t]*:?-{3,}:?[ \t]*\|){2}/m, "this is the rule of a Markdown table; remove this line"],
  [/^\s*(<!--[^>]*>\s*)?<(!doctype html|html[\s>])/i, "this is a web page; download the raw file instead"],
  [/^version https:\/\/git-lfs/, "this is a Git LFS pointer; git lfs pull fetches the file itself"],
  [/^\{\\rtf/, "this is rich text (RTF); save it as plain text"],
  [/^%PDF-/, "this is a PDF; save the table as CSV"],
  [/^ï»¿/, "this is a byte-order mark in the wrong encoding; remove the characters ï»¿"],
  [/^\s*(strict\s+)?(di)?graph\b[^\n{,]*\s*\{/, "this is Graphviz's DOT; save the graph as GraphML or as an edge list"],
] as const;

/** Why a text could not be read, if that lies in what surrounds the graph. */
export function wrappingError(text: string): InputError | undefined {
  const start = text.slice(0, START_LENGTH);
  for (const [pattern, problem] of WRAPPINGS) {
    const found = pattern.exec(start);
    if (found) return errorAt(`line ${lineAt(start, found.index + found[0].search(/\S/))}`, problem);
  }
  return undefined;
}
