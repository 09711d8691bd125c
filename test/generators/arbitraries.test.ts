import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  arbitraryGraph,
  arbitraryInstance,
  arbitraryOrder,
  arbitraryTreePair,
  arbitraryWeights,
  toGraph6,
} from "../../generators/index.ts";
import { checkedInstance } from "../../generators/validity.ts";
import { kruskal } from "../../src/problem/graphs/forests.ts";
import { objection } from "../../src/problem/runs/referee.ts";
import { InputError } from "../../src/support/errors.ts";
import { range } from "../../src/support/lists.ts";
import { K4, rationals, TRIANGLE } from "../helpers/graphs.ts";

const sample = (arbitrary, numRuns = 100) => fc.sample(arbitrary, { seed: 1, numRuns });
const smallest = (arbitrary, holds) => fc.check(fc.property(arbitrary, holds), { seed: 1 }).counterexample[0];
const degrees = ({ n, edges }) => range(n).map((vertex) => edges.filter((ends) => ends.includes(vertex)).length);

describe("instances", () => {
  const instances = sample(arbitraryInstance(), 1000);
  const share = (test) => instances.filter(test).length / instances.length;

  test("are valid, on simple graphs", () => {
    for (const instance of instances) expect(() => toGraph6(checkedInstance(instance).graph)).not.toThrow();
  });

  test("are mostly small, and reach 40 vertices", () => {
    expect(share(({ graph }) => graph.n >= 3 && graph.n <= 8)).toBeGreaterThan(0.6);
    expect(share(({ graph }) => graph.n === 2)).toBeGreaterThan(0);
    expect(share(({ graph }) => graph.n > 32)).toBeGreaterThan(0.03);
    expect(Math.max(...instances.map(({ graph }) => graph.n))).toBe(40);
  });

  test.each([
    ["trees", ({ graph }) => graph.edges.length === graph.n - 1],
    ["cliques", ({ graph }) => graph.n > 4 && degrees(graph).every((degree) => degree === graph.n - 1)],
    ["long cycles", ({ graph }) => graph.n > 8 && degrees(graph).every((degree) => degree === 2)],
    [
      "Theorem 5's graphs",
      ({ graph: { n, edges } }) =>
        n > 5 && edges.length === 2 * n - 3 && degrees({ n, edges }).filter((d) => d === n - 1).length === 2,
    ],
    ["ends in both directions", ({ graph }) => new Set(graph.edges.map(([u, v]) => u < v)).size === 2],
    ["many ties", ({ predicted }) => predicted.length > 8 && new Set(predicted.map(String)).size <= 3],
    ["perfect predictions", ({ predicted, actual }) => predicted.join() === actual.join()],
    ["huge weights", ({ actual }) => actual.some((weight) => weight.approximate() > 2 ** 53)],
    ["tiny weights", ({ actual }) => actual.some((weight) => weight.approximate() < 1e-8)],
    ["fractions", ({ actual }) => actual.some((weight) => String(weight).includes("/"))],
    [
      "the predicted tree last",
      ({ graph, predicted, order }) =>
        graph.n > 6 &&
        order.length > graph.n + 3 &&
        order.slice(1 - graph.n).every((edge) => kruskal(graph, predicted).has(edge)),
    ],
  ])("include %s", (_name, has) => {
    expect(share(has)).toBeGreaterThan(0.005);
  });

  test("keep to their options", () => {
    const options = { minVertices: 12, maxVertices: 30, maxEdges: 15, values: rationals(7, 0.5) };
    for (const { graph, predicted, actual } of sample(arbitraryInstance(options))) {
      expect(graph.n >= 12 && graph.edges.length <= 15).toBe(true);
      expect(["0.5", "7"]).toEqual(expect.arrayContaining([...predicted, ...actual].map(String)));
    }
    expect(new Set(sample(arbitraryInstance({ graphs: [K4, TRIANGLE] })).map(({ graph }) => graph))).toEqual(
      new Set([K4, TRIANGLE]),
    );
  });

  test("shrink under fast-check, within their options", () => {
    const { graph, actual } = smallest(arbitraryInstance(), ({ graph }) => graph.edges.length < graph.n);
    expect([graph.n, actual.join()]).toEqual([3, "1,1,1"]);
    const kept = smallest(
      arbitraryInstance({ minVertices: 4, predictionKinds: ["perfect"], values: rationals(1, 3, 4) }),
      ({ actual }) => actual.every((weight) => weight.approximate() < 2),
    );
    expect([kept.graph.n, kept.actual.join()]).toEqual([4, kept.predicted.join()]);
    expect(kept.actual.map(String).sort()).toEqual(["1", "1", "3"]);
    expect(smallest(arbitraryInstance({ graphs: [K4] }), () => false).graph).toBe(K4);
  });
});

test("misleading predictions err by one amount, against the tree that they favour", () => {
  for (const { graph, predicted, actual } of sample(arbitraryInstance({ predictionKinds: ["misleading"] }))) {
    const errors = actual.map((weight, edge) => weight.sub(predicted[edge]));
    expect(new Set(errors.map((error) => String(error.abs()))).size).toBe(1);
    expect(range(errors.length).filter((edge) => errors[edge].sign() > 0)).toEqual(kruskal(graph, predicted).toArray());
  }
});

test("graphs shrink to the least with the property", () => {
  expect(degrees(smallest(arbitraryGraph(), (graph) => degrees(graph).every((degree) => degree < 4))).sort()).toEqual([
    1, 1, 1, 1, 4,
  ]);
});

test("weights and orders have the length asked for, and shrink", () => {
  const { predicted, actual } = smallest(arbitraryWeights(2), ({ predicted, actual }) => predicted[1].lte(actual[1]));
  expect([predicted.join(), actual.join()]).toEqual(["1,2", "1,1"]);
  expect(smallest(arbitraryWeights(0), () => false)).toEqual({ predicted: [], actual: [] });
  expect(new Set(sample(arbitraryOrder(3)).map(String)).size).toBe(6);
});

test("pairs of trees span, lie near and far apart, and shrink", () => {
  const pairs = sample(arbitraryTreePair(), 300);
  for (const { graph, first, second } of pairs)
    expect(objection(graph, first) ?? objection(graph, second)).toBeUndefined();
  const distances = new Set(pairs.map(({ first, second }) => first.minus(second).size));
  expect([...distances]).toEqual(expect.arrayContaining(range(7)));
  const { graph } = smallest(arbitraryTreePair(), ({ first, second }) => first.minus(second).size < 2);
  expect([graph.n, graph.edges.length]).toEqual([4, 5]);
});

test.each([
  [{ maxVertices: 1 }, "the least has 2 vertices"],
  [{ minVertices: 6, maxEdges: 4 }, "n − 1 edges"],
  [{ graphs: [] }, "empty"],
  [{ graphs: [{ n: 3, edges: [[0, 1]] }] }, "not connected"],
  [{ graphKinds: ["wheel"] }, "one or more of sparse, dense, cycle, family"],
  [{ weightKinds: [] }, "one or more of ties"],
  [{ values: rationals(0, 1) }, "positive"],
  [{ values: [1] }, "must be a Rational"],
])("the options %j are refused", (options, reason) => {
  expect(() => arbitraryInstance(options)).toThrow(InputError);
  expect(() => arbitraryInstance(options)).toThrow(reason);
});

test("an order shrinks towards the sorted one", () => {
  expect(smallest(arbitraryOrder(6), (order) => order.indexOf(1) < order.indexOf(4))).toEqual([0, 2, 3, 4, 1, 5]);
  expect(smallest(arbitraryOrder(6), () => false)).toEqual(range(6));
});

describe("a value given in examples", () => {
  const shrunk = (arbitrary, example, holds) =>
    fc.check(fc.property(arbitrary, holds), { numRuns: 1, examples: [[example]] }).counterexample[0];
  const weights = { predicted: rationals(9, 8, 7, 6, 5, 4), actual: rationals(4, 5, 6, 7, 8, 9) };
  const instance = { graph: K4, ...weights, order: [5, 4, 3, 2, 1, 0] };
  const [first, second] = [kruskal(K4, weights.predicted), kruskal(K4, weights.actual)];

  test("shrinks like a drawn one", () => {
    const isTree = ({ n, edges }) => edges.length < n;
    expect(shrunk(arbitraryGraph(), K4, isTree).n).toBe(3);
    expect(shrunk(arbitraryInstance(), instance, ({ graph }) => isTree(graph)).graph.n).toBe(3);
    expect(shrunk(arbitraryTreePair(), { graph: K4, first, second }, ({ graph }) => isTree(graph)).graph.n).toBe(3);
    expect(shrunk(arbitraryWeights(6), weights, () => false).actual.join()).toBe("1,1,1,1,1,1");
    expect(shrunk(arbitraryOrder(6), instance.order, () => false)).toEqual(range(6));
  });

  test.each([
    [arbitraryGraph(), { n: 4, edges: TRIANGLE.edges }],
    [arbitraryGraph({ minVertices: 5 }), K4],
    [arbitraryInstance(), { ...instance, actual: [1, 2, 3, 4, 5, 6] }],
    [arbitraryInstance(), null],
    [arbitraryTreePair(), { graph: K4, first, second: second.with(5).with(4).with(3) }],
    [arbitraryWeights(5), weights],
    [arbitraryOrder(3), [2, 2, 0]],
  ])("stays as it is where the arbitrary could not have drawn it (%#)", (arbitrary, example) => {
    expect(shrunk(arbitrary, example, () => false)).toBe(example);
  });
});
