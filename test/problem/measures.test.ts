import { expect, test } from "vitest";
import { spanningTrees } from "../../src/problem/graphs/spanning-trees.ts";
import { cost, opt, predictedCost, trueCost } from "../../src/problem/measures/costs.ts";
import { edgeErrors, epsilon, eta, eta1, eta2 } from "../../src/problem/measures/error-measures.ts";
import { largest, smallest, sumOfLargest } from "../../src/problem/measures/extrema.ts";
import { setsOf } from "../../src/problem/measures/set-families.ts";
import { rationals, TRIANGLE } from "../helpers/graphs.ts";
import { smallInstances } from "../helpers/small-instances.ts";

const sorted = (weights) => weights.toSorted((a, b) => a.cmp(b));

test("the measures of one triangle", () => {
  const instance = { graph: TRIANGLE, predicted: rationals(1, 4, 2), actual: rationals(3, 1, 2.5) };
  expect([opt, eta, eta1, eta2, epsilon].map((measure) => String(measure(instance)))).toEqual([
    "3.5",
    "5",
    "5.5",
    "3.5",
    "10/7",
  ]);
  expect([trueCost(instance, [0, 1]), predictedCost(instance, [0, 1])].join()).toBe("4,5");
  expect(epsilon({ ...instance, actual: rationals(0, 0, 1) })).toBeUndefined();
});

test("OPT and η agree with listing every tree and every set of n − 1 edges", () => {
  for (const instance of smallInstances(100)) {
    const { graph, actual } = instance;
    const trees = setsOf({ kind: "trees", graph }, actual.length);
    expect(trees).toHaveLength(spanningTrees(graph).length);
    expect(opt(instance)).toEqual(sorted(trees.map((tree) => cost(actual, tree)))[0]);
    const subsets = setsOf({ kind: "subsets", size: graph.n - 1 }, actual.length);
    expect(eta(instance)).toEqual(sorted(subsets.map((edges) => cost(edgeErrors(instance), edges))).at(-1));
  }
});

test("extrema", () => {
  const weights = rationals(2, -5, 7);
  expect([largest(...weights), smallest(...weights), sumOfLargest(2, weights), sumOfLargest(9, weights)].join()).toBe(
    "7,-5,9,4",
  );
  expect(() => largest()).toThrow("empty list");
});
