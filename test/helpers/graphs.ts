import { parseGraph6 } from "../../src/problem/graphs/graph6.ts";
import { parseRational } from "../../src/problem/numbers/parse-rational.ts";

export const rationals = (...values) => values.map((value) => parseRational(String(value)));

/** A graph from its edges, such as "0-1 1-2". */
export function graphOf(text) {
  const edges = text.split(" ").map((edge) => edge.split("-").map(Number));
  return { n: Math.max(...edges.flat()) + 1, edges };
}

export const TRIANGLE = graphOf("0-1 1-2 0-2");
export const K4 = parseGraph6("C~");
