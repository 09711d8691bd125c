import { expect, test } from "vitest";
import { clippingOf } from "../../../spec/random-order/clipping.ts";
import { Contraction } from "../../../spec/random-order/contraction.ts";
import { stages } from "../../../spec/random-order/stages.ts";
import { randomOrderSteps } from "../../../spec/random-order/steps.ts";
import { everyState } from "../../../src/engines/every-run.ts";
import { check, EdgeSet, Rational } from "../../../src/index.ts";
import { parseGraph6 } from "../../../src/problem/graphs/graph6.ts";

const numbers = (...values) => values.map((value) => Rational.of(value));
const K4 = parseGraph6("C~");

test.each(["random", "exhaustive", "symbolic"])(
  "the %s engine alone sees every witness, and no failure",
  async (engine) => {
    const reports = await check(randomOrderSteps, { profile: "quick", engines: [engine] });
    const verdict = { random: "sampled", exhaustive: "exhausted", symbolic: "proved" }[engine];
    expect(reports.map((report) => [report.id, report.verdict])).toEqual(
      [1, 2, 3, 4, 5, 6, 7, 8].map((step) => [`random-order-step-${step}`, verdict]),
    );
  },
);

test("k is the (n − 1)-th largest error, and w′ is w within k of ŵ", () => {
  const { k, clipped } = clippingOf({
    graph: K4,
    predicted: numbers(10, 10, 10, 10, 10, 10),
    actual: numbers(20, 3, 12, 9, 10, 11),
  });
  expect([k, ...clipped].map(String)).toEqual(["2", "12", "8", "12", "9", "10", "11"]);
});

test("a contraction drops its loops, and keeps the edges' indices", () => {
  const minor = new Contraction(K4, EdgeSet.of([0, 1]));
  expect(minor.edges).toEqual([3, 4, 5]);
  expect(minor.path(EdgeSet.of([5]), 3)).toEqual([5]);
  expect(String(minor.minimumCost(numbers(1, 1, 1, 7, 5, 6)))).toBe("5");
});

test("where all weights tie, the stages hold every T with every O", () => {
  const sizes = [0, 0, 0];
  const seen = new Set();
  for (const { subject } of everyState(stages, K4, numbers(...Array(12).fill(1)))) {
    if (!subject) continue;
    const { minor, planned, optimal } = subject;
    const known = seen.size;
    if (seen.add(JSON.stringify([minor.contracted, planned, optimal])).size > known) sizes[minor.contracted.size]++;
  }
  // K₄ has 16 trees, and 8 with any one edge contracted. Two contracted edges leave 3 if they meet, and 4 if not.
  expect(sizes).toEqual([16 ** 2, 6 * 8 ** 2, 12 * 3 ** 2 + 3 * 4 ** 2]);
});
