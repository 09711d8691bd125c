import { InputError } from "../../support/errors.ts";
import { range } from "../../support/lists.ts";
import { candidates } from "../columns.ts";
import type { ParseOptions } from "../read-options.ts";
import type { WrittenGraph } from "../written-graph.ts";
import { DeclaredGraph } from "./declared-graph.ts";
import { type DeclaredCount, Lines } from "./lines.ts";

/** The columns of a network, in the order that the format fixes. */
const STANDARD = "init_node term_node capacity length free_flow_time b power speed toll link_type".split(" ");
const METADATUM = /^<([^>]*)>\s*(.*)$/;

/** Reads a road network, or its flows, in the format of Transportation Networks for Research. */
export function readTntp(text: string, options: ParseOptions, notes: string[]): WrittenGraph {
  const lines = new Lines(text);
  const counts = new Map<string, DeclaredCount>();
  const comments: string[] = [];
  let graph: DeclaredGraph | undefined;
  while (lines.next()) {
    const [, key, value = ""] = METADATUM.exec(lines.text) ?? [];
    if (key !== undefined) {
      if (graph) throw lines.error("this is metadata after the links, and an instance has only one graph");
      // Files of flows write −1 for a count that they do not know.
      if (/^NUMBER OF (NODES|LINKS)$/i.test(key) && value !== "-1")
        counts.set(key.toUpperCase(), lines.count(value.split(/[\s~]/)[0]));
    } else if (/^[~#]/.test(lines.text) || (!graph && /^(from|tail|init)/i.test(lines.text))) {
      if (!graph) comments.push(lines.text.replace(/^[~#]/, ""));
    } else {
      if (/^origin\b/i.test(lines.text))
        throw lines.error("this TNTP file holds trips; the network is in the _net file");
      const words = cellsOf(lines.text, /[\s:]+/);
      graph ??= new DeclaredGraph(
        {
          columns: columnNames(comments, words.length, notes),
          vertices: counts.get("NUMBER OF NODES"),
          edges: counts.get("NUMBER OF LINKS"),
          anyNumbers: true,
        },
        lines,
        options,
        notes,
      );
      graph.add(words);
    }
  }
  if (!graph) throw new InputError("there are no edges: this TNTP file has no links after its metadata");
  return graph.finish(true, ["link", "links"]);
}

/** A row ends in a semicolon, and some files set a colon after the ends. */
function cellsOf(row: string, separator: RegExp): string[] {
  const cells = row.replace(/;\s*(~.*)?$/, "").split(separator);
  return cells.map((cell) => cell.trim()).filter((cell) => cell !== "" && cell !== ":");
}

/** The header is a comment. Older files have spaces within its names, as in "Free Flow Time", and tabs between them. */
function columnNames(comments: readonly string[], width: number, notes: string[]): string[] {
  const header = comments
    .flatMap((comment) => [/\s+/, /\t/, /\s{2,}|\t/].map((separator) => cellsOf(comment, separator)))
    .findLast((names) => names.length === width && candidates(names, "u", undefined).length > 0);
  if (header) return header;
  const names = range(width).map((column) => STANDARD[column] ?? `column ${column + 1}`);
  notes.push(`no header names the ${width} columns, so they are read in TNTP's order: ${names.join(", ")}`);
  return names;
}
