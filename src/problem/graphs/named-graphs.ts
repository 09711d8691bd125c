import { InputError } from "../../support/errors.ts";
import { at, combinations, permutations, range } from "../../support/lists.ts";
import { quoted } from "../../support/printable.ts";
import { type Ends, type Graph, isSameGraph } from "./graph.ts";

/** As for a list of edges. */
const MAX_VERTICES = 1000;
/** Up to here, every numbering of a graph is tried against each name. */
const MAX_RENUMBERED_VERTICES = 5;

/**
 * No name is valid graph6, so no graph6 string changes its meaning. That has no digits, and its first letter fixes its
 * length, which fits none of these words in either case. A test holds new words to that.
 */
export const GRAPH_WORDS: Readonly<Record<string, string>> = {
  triangle: "01 02 12",
  claw: "01 02 03",
  paw: "01 02 12 23",
  diamond: "01 02 12 13 23",
  bull: "01 02 12 13 24",
  butterfly: "01 02 12 23 24 34",
  house: "01 02 12 13 24 34",
  petersen: "01 12 23 34 04 05 16 27 38 49 57 79 69 68 58",
};

/** The graph of a name such as K4, C5, P3, K2,3 or diamond, or undefined if the text is no name. */
export function namedGraph(text: string): Graph | undefined {
  const word = text.toLowerCase();
  const pairs = Object.hasOwn(GRAPH_WORDS, word) && GRAPH_WORDS[word]?.split(" ");
  if (pairs) return graphOf(pairs.map(([u, v]) => [Number(u), Number(v)]));
  // Also as a paper prints it, K₄, and as TeX writes it, K_{2,3}.
  const [, family, first, second] = /^([kcp])_?\{?(\d+)(?:, ?(\d+))?\}?$/.exec(word.normalize("NFKC")) ?? [];
  if (family === undefined || (second !== undefined && family !== "k")) return undefined;
  const [size, n] = [Number(first), Number(first) + Number(second ?? 0)];
  const refuse = (why: string) => new InputError(`there is no graph ${quoted(text)} here: ${why}`);
  if (n > MAX_VERTICES) throw refuse(`a graph may have up to ${MAX_VERTICES} vertices`);
  if (second !== undefined) {
    if (size === 0 || size === n) throw refuse("each side needs a vertex, as in K1,3");
    return graphOf(range(size).flatMap((u) => range(n - size).map((v): Ends => [u, size + v])));
  }
  if (family === "c" && n < 3) throw refuse("the shortest cycle is C3; two parallel edges are written 0-1,0-1");
  if (n < 2) throw refuse(`the number counts vertices, so a single edge is ${family.toUpperCase()}2`);
  if (family === "k") return graphOf(Array.from(combinations(range(n), 2), (ends) => [at(ends, 0), at(ends, 1)]));
  const path = range(n - 1).map((u): Ends => [u, u + 1]);
  return graphOf(family === "c" ? [...path, [0, n - 1]] : path);
}

/** The name that gives this very graph, with these numbers on its vertices and edges. */
export function nameOf(graph: Graph): string | undefined {
  return firstName(graph, [graph]);
}

/** The name of a small graph's shape, however its vertices are numbered. */
export function shapeNameOf(graph: Graph): string | undefined {
  const { n, edges } = graph;
  if (n > MAX_RENUMBERED_VERTICES) return nameOf(graph);
  const renumbered = (to: readonly number[]) => edges.map(([u, v]): Ends => [at(to, u), at(to, v)]);
  return firstName(
    graph,
    [...permutations(range(n))].map((to) => graphOf(renumbered(to), n)),
  );
}

function firstName({ n, edges }: Graph, copies: readonly Graph[]): string | undefined {
  if (n < 2 || n > MAX_VERTICES) return undefined;
  const sides = range(n).filter((size) => size * (n - size) === edges.length && size > 0);
  const names = [
    ...(2 * edges.length === n * (n - 1) ? [`K${n}`] : []),
    `P${n}`,
    ...(n > 2 ? [`C${n}`] : []),
    ...sides.map((size) => `K${size},${n - size}`),
    ...Object.keys(GRAPH_WORDS),
  ];
  return names.find((name) => {
    const named = namedGraph(name);
    return named && copies.some((copy) => isSameGraph(copy, named));
  });
}

/** Edges go in graph6's order, so that a name and its graph6 give the same indices. */
function graphOf(edges: readonly Ends[], n = 1 + edges.reduce((most, ends) => Math.max(most, ...ends), 0)): Graph {
  const rising = edges.map(([u, v]): Ends => [Math.min(u, v), Math.max(u, v)]);
  return { n, edges: rising.sort((a, b) => a[1] - b[1] || a[0] - b[0]) };
}
