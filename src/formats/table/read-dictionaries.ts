import { InputError } from "../../support/errors.ts";
import { at } from "../../support/lists.ts";
import { errorAt } from "../../support/places.ts";
import { quoted } from "../../support/printable.ts";
import { type AttributedGraph, readAttributed } from "../attributed-graph.ts";
import { MAX_EDGES, TOO_MANY_EDGES } from "../limits.ts";
import type { ParseOptions } from "../read-options.ts";
import type { WrittenGraph } from "../written-graph.ts";

const TOKEN = /'[^'\\]*(?:\\.[^'\\]*)*'?|"[^"\\]*(?:\\.[^"\\]*)*"?|[()[\]{},:]/g;
/** How Python and NumPy print a number of another type. */
const WRAPPED = /^(?:Decimal|Fraction|(?:np|numpy)\.\w+)\((.*)\)$/;
const TUPLES = /^(\([^()]*\)).(\([^()]*\))$/;

interface Edge {
  readonly line: number;
  readonly fields: ReadonlyMap<string, { readonly text: string; readonly offset: number }>;
}

/** Reads what NetworkX's `write_edgelist` writes by default: two ends and a Python dictionary on each line. */
export function readDictionaries(text: string, options: ParseOptions, notes: string[]): WrittenGraph {
  const isComment = (line: string) => options.comments !== false && /^\s*#/.test(line);
  const lines = text.split("\n");
  const isEdge = (line: string) => line.trim() !== "" && !isComment(line);
  if (lines.length > MAX_EDGES && lines.filter(isEdge).length > MAX_EDGES) throw new InputError(TOO_MANY_EDGES);
  const edges = lines.flatMap((line, index) => {
    if (line.trim() === "") return [];
    if (!isComment(line)) return [readEdge(line, index + 1)];
    if (options.comments || !/^#\S.*\}$/.test(line)) return [];
    throw errorAt(`line ${index + 1}`, "this is ambiguous: a comment, or an edge; give --comments or --no-comments");
  });
  const attributes = new Set<string>();
  for (const { fields } of edges) for (const name of fields.keys()) attributes.add(name);
  const graph: AttributedGraph<Edge> = {
    edges,
    ends: { u: "source", v: "target" },
    attributes,
    value: ({ fields }, attribute) => fields.get(attribute)?.text ?? "",
    place(index, attribute) {
      const { line, fields } = at(edges, index);
      return `line ${line}, column ${(fields.get(attribute)?.offset ?? 0) + 1} (${quoted(attribute)})`;
    },
  };
  return readAttributed(graph, options, notes);
}

function readEdge(text: string, line: number): Edge {
  const brace = text.search(/\{['"}]/);
  const fields = brace < 0 ? undefined : readFields(text, brace);
  if (!fields)
    throw errorAt(`line ${line}`, "expected two ends and a dictionary, as in a b {'predicted': 2, 'actual': 3}");
  const names = text.slice(0, Math.max(brace - 1, 0)).trim();
  const delimiter = text.charAt(brace - 1);
  const ends = TUPLES.exec(names)?.slice(1) ?? names.split(delimiter === " " ? /\s+/ : delimiter);
  if (ends.length !== 2) {
    const fix = 'write the file with delimiter="\\t"';
    throw errorAt(`line ${line}`, `it is ambiguous how ${quoted(names)} divides into two names; ${fix}`);
  }
  fields.set("source", { text: at(ends, 0).trim(), offset: 0 }).set("target", { text: at(ends, 1).trim(), offset: 0 });
  return { line, fields };
}

/** The dictionary's outermost entries, or undefined if it does not close at the end of the line. Nothing is evaluated. */
function readFields(text: string, brace: number) {
  const fields = new Map<string, { text: string; offset: number }>();
  let [depth, start] = [0, brace + 1];
  let key: string | undefined;
  TOKEN.lastIndex = brace;
  for (let token = TOKEN.exec(text); token; token = TOKEN.exec(text)) {
    const [sign] = token;
    if (depth === 1 && ":,}".includes(sign)) {
      const piece = text.slice(start, token.index).trimStart();
      if (key !== undefined) fields.set(key, { text: literal(piece), offset: token.index - piece.length });
      key = sign === ":" ? literal(piece) : undefined;
      start = token.index + 1;
    }
    if ("([{".includes(sign)) depth++;
    if (")]}".includes(sign) && --depth === 0) return /^\s*(#|$)/.test(text.slice(start)) ? fields : undefined;
  }
  return undefined;
}

function literal(piece: string): string {
  const inner = WRAPPED.exec(piece.trim())?.[1]?.replace(",", "/") ?? piece.trim();
  return /^['"]/.test(inner) ? inner.slice(1, -1) : inner;
}
