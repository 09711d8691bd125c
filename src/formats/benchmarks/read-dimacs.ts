import { InputError } from "../../support/errors.ts";
import { NO_WEIGHTS } from "../columns.ts";
import type { ParseOptions } from "../read-options.ts";
import type { WrittenGraph } from "../written-graph.ts";
import { DeclaredGraph } from "./declared-graph.ts";
import { Lines } from "./lines.ts";

/** What follows the ends of an arc in a flow problem. In any other it is one weight. */
const FLOW_VALUES = new Map([
  ["min", ["low", "capacity", "cost"]],
  ["max", ["capacity"]],
]);
/** Comments, and the "n" lines that describe a vertex, such as the source of a flow. */
const SKIPPED = /^([c#%]|n\s)/;
const PROBLEM_LINE = 'the problem line, such as "p sp 4 5"';

/** Reads the formats of the DIMACS challenges: "c" for a comment, one "p" for the size, and "a" or "e" for each edge. */
export function readDimacs(text: string, options: ParseOptions, notes: string[]): WrittenGraph {
  const lines = new Lines(text);
  const head = lines.next(SKIPPED);
  if (!head) throw new InputError(`this DIMACS file lacks ${PROBLEM_LINE}`);
  const [tag, problem = "", n, m] = head;
  if (tag === "p" && problem === "aux")
    throw lines.error("this DIMACS file has no edges; the graph is in the .gr file");
  if (tag !== "p" || head.length !== 4) throw lines.unexpected(PROBLEM_LINE);
  const [vertices, edges] = [lines.count(n), lines.count(m)];

  let words = lines.next(SKIPPED);
  const kind = words?.[0] === "e" ? "e" : "a";
  // PACE leaves out the letter.
  if (words?.length === (/^\d/.test(lines.text) ? 2 : 3)) throw lines.error(NO_WEIGHTS);
  const columns = [kind, "u", "v", ...(FLOW_VALUES.get(problem) ?? ["weight"])];
  const graph = new DeclaredGraph({ columns, vertices, edges }, lines, options, notes);
  for (; words; words = lines.next(SKIPPED)) {
    if (words[0] !== kind) throw lines.unexpected(`an edge, such as "${kind} 1 2 5"`);
    graph.add(words);
  }
  return graph.finish(kind === "a");
}
