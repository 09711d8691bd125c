import { InputError } from "../../support/errors.ts";
import { NO_WEIGHTS } from "../columns.ts";
import type { ParseOptions } from "../read-options.ts";
import type { WrittenGraph } from "../written-graph.ts";
import { DeclaredGraph } from "./declared-graph.ts";
import { type DeclaredCount, Lines } from "./lines.ts";

const GRAPH_SECTION = /^section\s+graph$/i;

/** Reads the graph of a Steiner tree problem, as SteinLib and PACE 2018 write it. Keywords may be in any case. */
export function readStp(text: string, options: ParseOptions, notes: string[]): WrittenGraph {
  const lines = new Lines(text);
  let graph: WrittenGraph | undefined;
  while (lines.next()) {
    if (GRAPH_SECTION.test(lines.text)) {
      if (graph) throw lines.error("this is a second graph, and an instance has only one");
      graph = readGraphSection(lines, options, notes);
    } else if (/^section\s+terminals$/i.test(lines.text)) {
      notes.push("the terminals are not read: a spanning tree joins all the vertices");
    } else if (/^[EA](\s+\d+){2}\s+[\d.]+$/i.test(lines.text)) {
      throw lines.error("this edge stands outside SECTION Graph");
    }
  }
  if (!graph) throw new InputError("there is no SECTION Graph in this STP file");
  return graph;
}

function readGraphSection(lines: Lines, options: ParseOptions, notes: string[]): WrittenGraph {
  let vertices: DeclaredCount | undefined;
  let edges: DeclaredCount | undefined;
  let graph: DeclaredGraph | undefined;
  let arcs = false;
  for (let words = lines.next(); words; words = lines.next()) {
    const keyword = words[0]?.toLowerCase();
    if (keyword === "e" || keyword === "a") {
      if (!vertices || !edges) throw lines.error('an edge comes before the counts "Nodes" and "Edges"');
      if (!graph && words.length === 3) throw lines.error(NO_WEIGHTS);
      const columns = graph ? [] : [keyword.toUpperCase(), "u", "v", "weight"];
      graph ??= new DeclaredGraph({ columns, vertices, edges }, lines, options, notes);
      graph.add(words);
      arcs ||= keyword === "a";
    } else if (keyword === "end") {
      if (!graph) throw lines.error("there are no edges in SECTION Graph");
      return graph.finish(arcs);
    } else if (keyword === "nodes" && !vertices) vertices = lines.count(words[1]);
    else if ((keyword === "edges" || keyword === "arcs") && !edges) edges = lines.count(words[1]);
    else if (keyword !== "obstacles" && !lines.text.startsWith("#"))
      throw lines.unexpected('an edge, such as "E 1 2 5", or END');
  }
  throw lines.error("SECTION Graph has no END, so the file may be cut short");
}
