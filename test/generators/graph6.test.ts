import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitraryGraph, parseGraph6, toGraph6 } from "../../generators/index.ts";
import { InputError } from "../../src/support/errors.ts";

const pairs = ({ edges }) => edges.map((ends) => ends.toSorted((a, b) => a - b).join("-")).sort();

test("edges come column by column", () => {
  expect(parseGraph6("C~").edges.join(" ")).toBe("0,1 0,2 1,2 0,3 1,3 2,3");
  expect(parseGraph6("DQc")).toEqual({
    n: 5,
    edges: [
      [0, 2],
      [1, 3],
      [0, 4],
      [3, 4],
    ],
  });
  expect(parseGraph6("@")).toEqual({ n: 1, edges: [] });
});

test.each([
  [":Fa@x^", 7, "0,1 0,2 1,2 5,6"],
  [">>sparse6<<:Fa@x^", 7, "0,1 0,2 1,2 5,6"],
  [":An", 2, "0,1"],
  [":A_", 2, "0,1 0,1 0,1"],
  [":CoJ", 4, "0,2 1,2"],
])("%s is sparse6", (line, n, edges) => {
  const graph = parseGraph6(line);
  expect([graph.n, graph.edges.join(" ")]).toEqual([n, edges]);
});

test("a header and a line end are allowed", () => {
  expect(parseGraph6(">>graph6<<Bw\r\n")).toEqual(parseGraph6("Bw"));
});

test("writing and reading gives the graph back, past 62 vertices too", () => {
  fc.assert(
    fc.property(fc.oneof(arbitraryGraph(), arbitraryGraph({ minVertices: 60, maxVertices: 66 })), (graph) => {
      const read = parseGraph6(toGraph6(graph));
      expect([read.n, pairs(read)]).toEqual([graph.n, pairs(graph)]);
    }),
    { seed: 1, numRuns: 60 },
  );
  expect(toGraph6({ n: 63, edges: [] })).toMatch(/^~\?\?~\?{326}$/);
});

test.each([
  ["", "it is empty"],
  [">>graph6<<", "it is empty"],
  [":", "is not sparse6: it is empty"],
  [":Fa@x^~~", "a vertex beyond its 7"],
  [";Fa@x^", "incremental sparse6"],
  ["&DI?AO?", "digraph6"],
  ["C 1", 'character 2 is not between "?" and "~"'],
  ["C", "4 vertices take 2 characters, not 1"],
  ["C~~", "4 vertices take 2 characters, not 3"],
  ["B~", "unused bits"],
  ["~?", "ends within its number of vertices"],
  ["~~~~~~~~", "68719476735 vertices take"],
  ["C\u001b[2J", '"C\\u001b[2J" is not graph6'],
  ["x".repeat(99), 'x…" is not graph6'],
])("%j is refused", (text, reason) => {
  expect(() => parseGraph6(text)).toThrow(InputError);
  expect(() => parseGraph6(text)).toThrow(reason);
});

test("what graph6 cannot hold is refused", () => {
  expect(() =>
    toGraph6({
      n: 2,
      edges: [
        [0, 1],
        [1, 0],
      ],
    }),
  ).toThrow("parallel edge, such as 1–0");
  expect(() => toGraph6({ n: 2, edges: [[1, 1]] })).toThrow("loop");
  expect(() => toGraph6({ n: 2001, edges: [] })).toThrow("up to 2000 vertices");
});

test("fuzz: any text is either refused or read as the graph that it spells", () => {
  const digit = fc.integer({ min: 63, max: 126 }).map((code) => String.fromCharCode(code));
  const nearlyValid = fc.tuple(fc.constantFrom(..."?@ABCDEF~"), fc.string({ unit: digit, maxLength: 4 }));
  const attempt = (text) => {
    try {
      return parseGraph6(text);
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  };
  let read = 0;
  for (const text of fc.sample(
    fc.oneof(
      fc.string({ unit: "binary" }),
      nearlyValid.map((parts) => parts.join("")),
    ),
    { seed: 2, numRuns: 2500 },
  )) {
    const result = attempt(text);
    if (result instanceof InputError) {
      expect(result.message).not.toMatch(/\p{Cc}/u);
      continue;
    }
    read++;
    // A small graph may also spell its size in the long form.
    if (!/^[~:]/.test(text.trim())) expect(toGraph6(result)).toBe(text.trim());
  }
  expect(read).toBeGreaterThan(50);
});
