import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitraryInstance } from "../../generators/arbitraries/arbitraries.ts";
import {
  counterexampleFromJson,
  counterexampleToJson,
  readCounterexample,
} from "../../src/formats/counterexample-json.ts";
import { instanceToCsv } from "../../src/formats/instance-csv.ts";
import { instanceToJson } from "../../src/formats/instance-json.ts";
import { jsonText } from "../../src/formats/json-text.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import { edgesOf, read } from "./support.ts";

const failure = { claim: "c", tieBreaks: [0, 1], violation: { expected: "it holds" }, traces: [] };
const EDGE = {
  graph: { n: 2, edges: [[1, 0]] },
  predicted: [Rational.of(1, 3)],
  actual: [Rational.of(5, 2)],
  order: [],
};

test("a counterexample reads back with the same labels, also as an instance", async () => {
  const property = fc.asyncProperty(arbitraryInstance({ maxVertices: 9 }), fc.boolean(), async (drawn, named) => {
    const { graph, predicted, actual, order } = drawn;
    // Numerals in reverse are the names that could most easily be taken for numbers.
    const names = Array.from({ length: graph.n }, (_, vertex) => String(graph.n - 1 - vertex));
    const instance = { graph, predicted, actual, order, ...(named && { names }) };
    const text = jsonText(counterexampleToJson({ ...failure, instance }));
    const stored = { claim: "c", tieBreaks: [0, 1], instance };
    expect(await readCounterexample(Buffer.from(text))).toEqual(stored);
    expect(await counterexampleFromJson(JSON.parse(text))).toEqual(stored);
    expect((await read(text)).instance).toEqual(instance);
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test("a counterexample's file has one edge to a line", () => {
  const violation = { expected: "a ≤ b", sides: { left: Rational.of(3), relation: "≤", right: Rational.of(8, 3) } };
  expect(jsonText(counterexampleToJson({ ...failure, instance: EDGE, violation, step: 1 }))).toBe(`{
  "version": 1,
  "claim": "c",
  "edges": [
    { "u": "1", "v": "0", "predicted": "1/3", "actual": "2.5" }
  ],
  "order": [0],
  "tieBreaks": [0, 1],
  "failed": { "expected": "a ≤ b", "left": "3", "relation": "≤", "right": "8/3", "step": 1 }
}
`);
});

test("a counterexample may have parameters only", async () => {
  const parameters = { k: "1/2", l: 3, trees: [[0, 1]] };
  const text = jsonText(counterexampleToJson({ ...failure, parameters, violation: { expected: "e", fault: "f" } }));
  expect(await readCounterexample(Buffer.from(text))).toEqual({ claim: "c", tieBreaks: [0, 1], parameters });
});

test.each([
  [{ version: 2, claim: "c", parameters: 1 }, /version "2" is not known/],
  [{ claim: "c", parameters: 1 }, /^version: it is missing/],
  [instanceToJson(EDGE), /^claim: a counterexample names the claim/],
  [{ version: 1, claim: "c" }, /needs "edges" or "parameters"/],
  [{ version: 1, claim: "c", parameters: 1, tieBreaks: [-1] }, /^tieBreaks\[0\]/],
  [{ version: 1, claim: "c", edges: [{ u: 0, v: 0, predicted: 1, actual: 1 }] }, /loop/],
  [null, /expected object/],
])("%j is no counterexample", async (json, message) => {
  await expect(counterexampleFromJson(json)).rejects.toThrow(message);
});

test("CSV keeps awkward names", async () => {
  expect(await edgesOf(instanceToCsv({ ...EDGE, names: ['a, "b"\nc', "#1"] }))).toEqual(['#1 a, "b"\nc 1/3 2.5']);
});
