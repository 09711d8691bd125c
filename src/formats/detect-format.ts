import type { InputFormat } from "./read-options.ts";

const START_LENGTH = 2 ** 16;
const DIMACS_PROBLEM = /^p\s+((sp|edges?|col|min|max|asn|mat|tw|td|ds|cep)\s+\d+\s+\d+\s*$|aux\s+sp\s)/;

/** The content decides. The name helps only with a broken start, since a table's first vertex may be "<b>" or "[1]". */
export function detectFormat(text: string, name = ""): InputFormat {
  const start = text.slice(0, START_LENGTH).trimStart() || text.trimStart().slice(0, START_LENGTH);
  const ending = /\.(\w+)(\.gz)?$/i.exec(name)?.[1]?.toLowerCase();
  if (/^<(\?xml|!--|!DOCTYPE|(\w+:)?graphml)/i.test(start)) return "graphml";
  if (/^(\/\/.*\n\s*)*(\{\s*(["}/]|'?\w+'?\s*:)|\[\s*([{[]|\]\s*$))/.test(start.slice(0, 4096))) return "json";
  if (/^%%? ?MatrixMarket\b/i.test(start)) return "mtx";
  if (/^(33D32945\b|section\s+(comments?|graph)\s*$)/i.test(firstLine(start, /^#/))) return "stp";
  if (/^[ \t]*<(NUMBER OF (NODES|LINKS|ZONES)|END OF METADATA)>/im.test(start)) return "tntp";
  const problem = firstLine(start, /^(c(\s|$)|c\W|[#%])/);
  if (DIMACS_PROBLEM.test(problem) || (ending === "gr" && /^[pae]\s/.test(problem))) return "dimacs";
  if (ending === "mtx" && /^(\d+)\s+\1\s+\d+$/.test(firstLine(start, /^%/))) return "mtx";
  if ((ending === "graphml" || ending === "xml") && start.startsWith("<")) return "graphml";
  return ending === "json" && /^[{[/]/.test(start) ? "json" : "table";
}

/** The first line that is neither empty nor a comment. */
export function firstLine(start: string, comment: RegExp): string {
  const lines = start.split("\n").map((line) => line.trim());
  return lines.find((line) => line !== "" && !comment.test(line)) ?? "";
}
