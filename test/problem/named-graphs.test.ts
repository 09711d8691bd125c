import { expect, test } from "vitest";
import { connectedGraphs } from "../../generators/enumerators/connected-graphs.ts";
import { graphName, graphTitle, parseGraph } from "../../src/problem/graphs/graph-names.ts";
import { parseGraph6 } from "../../src/problem/graphs/graph6.ts";
import { GRAPH_WORDS, shapeNameOf } from "../../src/problem/graphs/named-graphs.ts";

const degrees = ({ n, edges }) =>
  Array.from({ length: n }, (_, vertex) => edges.filter((ends) => ends.includes(vertex)).length)
    .sort()
    .join("");

test.each([
  ["K4", "3333"],
  ["C5", "22222"],
  ["P3", "112"],
  ["K2,3", "22233"],
  ["K1,3", "1113"],
  ["paw", "1223"],
  ["diamond", "2233"],
  ["bull", "11233"],
  ["butterfly", "22224"],
  ["house", "22233"],
  ["petersen", "3333333333"],
])("%s has the degrees %s, the edge indices of its graph6, and its name back", (name, expected) => {
  const graph = parseGraph(name);
  expect(degrees(graph)).toBe(expected);
  expect(parseGraph6(graphName(graph))).toEqual(graph);
  expect(graphTitle(graph)).toBe(name);
});

test.each(["K4", "k4", "K₄", "K_4", "K_{4}", " K4 ", "C~"])("%j is the complete graph", (text) => {
  expect(graphName(parseGraph(text))).toBe("C~");
});

test("no name is graph6, so every graph6 string keeps its meaning", () => {
  // The first letter and the length alone decide.
  for (const word of Object.keys(GRAPH_WORDS)) {
    for (const text of [word, word.toUpperCase()]) expect(() => parseGraph6(text)).toThrow(/vertices take/);
  }
  for (const digit of "0123456789₀₉") expect(() => parseGraph6(`C${digit}`)).toThrow(/not between/);
  for (const text of ["C_", "C{", "Cl", "CK"]) expect(parseGraph(text)).toEqual(parseGraph6(text));
});

test("another numbering keeps its graph6, and has the name as its shape only", () => {
  const path = parseGraph("0-1,0-2");
  expect([graphTitle(path), shapeNameOf(path), graphTitle(parseGraph("0-2,2-1,1-3"))]).toEqual(["K1,2", "P3", "CY"]);
  expect(connectedGraphs(4).map(shapeNameOf).sort()).toEqual(["C4", "K1,3", "K4", "P4", "diamond", "paw"]);
  expect(shapeNameOf(parseGraph("0-1,0-1,1-2"))).toBeUndefined();
});

test.each([
  ["C2", "two parallel edges are written 0-1,0-1"],
  ["P1", "a single edge is P2"],
  ["K0,3", "each side needs a vertex"],
  ["K99999999999", "up to 1000 vertices"],
  ["C2,3", "or a name such as K4"],
  ["dimond", "paw, diamond"],
  ["constructor", "or a name such as K4"],
])("%s is refused with a cure", (text, cure) => {
  expect(() => parseGraph(text)).toThrow(cure);
});
