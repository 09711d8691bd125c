import { expect, test } from "vitest";
import { paymentsOf } from "../../../generators/domains/payments.ts";
import { replayedExpectation } from "../../../src/engines/steps/replayed-expectation.ts";
import { eta, ftp, gftp, kruskal, opt, Rational, trueCost } from "../../../src/index.ts";
import { rejectEager } from "../../../src/problem/algorithms/rejecting.ts";
import { parseGraph6 } from "../../../src/problem/graphs/graph6.ts";
import { exact } from "../../../src/problem/numbers/arithmetic.ts";
import { play } from "../../../src/problem/runs/play.ts";
import { worstCase } from "../../../src/search/worst/worst-case.ts";

const worst = (algorithm, graph6, randomOrder = false, options = {}) =>
  worstCase(paymentsOf(algorithm, randomOrder), parseGraph6(graph6), options);

const ratioOf = (cost, instance) => exact(cost.sub(opt(instance))).dividedBy(exact(eta(instance)));

/** Follows the tree that `choose` makes of the predictions. */
const following = (name, choose) => ({
  name,
  start(graph, predicted) {
    const tree = kruskal(graph, choose(predicted));
    return (edge) => tree.has(edge);
  },
});

test.each([
  ["ftp", "Bw", "1", ftp],
  ["ftp", "Cr", "1", ftp],
  ["ftp", "C}", "4/3", ftp],
  ["ftp", "C~", "2", ftp],
  ["ftp", "Cs", "0", ftp],
  ["gftp", "Bw", "1.5", gftp],
])("%s on %s attains %s, in a plain run with default ties", async (_, graph6, expected, algorithm) => {
  const { ratio, attained, undecided, witness } = await worst(algorithm, graph6);
  expect([String(ratio), attained, undecided]).toEqual([expected, true, undefined]);
  const { instance } = witness;
  expect(instance.graph.edges).toHaveLength(parseGraph6(graph6).edges.length);
  expect(ratioOf(trueCost(instance, play(algorithm, instance, instance.order)), instance)).toEqual(ratio);
});

test.each([
  ["gftp", "1", gftp],
  ["reject-eager", "2/3", rejectEager],
])("in random order on a triangle, %s only approaches %s", async (_, expected, algorithm) => {
  const { ratio, attained, witness, witnessRatio } = await worst(algorithm, "Bw", true);
  expect([String(ratio), attained]).toEqual([expected, false]);
  expect(ratioOf(replayedExpectation(algorithm, witness.instance), witness.instance)).toEqual(witnessRatio);
  expect(witnessRatio.lt(ratio) && witnessRatio.gt(ratio.sub(Rational.of(1, 1000)))).toBe(true);
});

test("an algorithm that errs on perfect predictions has no bound", async () => {
  const contrary = following("contrary", (predicted) => predicted.map((weight) => weight.scale(-1)));
  const { ratio, attained, witness } = await worst(contrary, "Bw");
  expect([ratio, attained, String(eta(witness.instance))]).toEqual(["infinity", true, "0"]);
});

test("nor has one that errs badly at the least surprise, though it is consistent", async () => {
  const skittish = {
    name: "skittish",
    start(graph, predicted) {
      const tree = kruskal(graph, predicted);
      let panic = null;
      return (edge, weight) => {
        panic ??= weight.eq(predicted[edge]) ? false : { edge };
        return panic ? edge !== panic.edge : tree.has(edge);
      };
    },
  };
  const { ratio, attained, witnessRatio } = await worst(skittish, "Bw");
  expect([ratio, attained]).toEqual(["infinity", false]);
  expect(witnessRatio.approximate()).toBeGreaterThan(1000);
});

test("takes an algorithm that compares with a constant", async () => {
  const small = Rational.of(1, 100);
  const careless = following("careless", (predicted) => predicted.map((weight) => (weight.lt(small) ? small : weight)));
  const { ratio, witness } = await worst(careless, "Bw");
  expect(ratio).toBe("infinity");
  expect(witness.instance.predicted.some((weight) => weight.lt(small))).toBe(true);
});

test("a proof that runs out of paths gives only a lower bound", async () => {
  const { ratio, undecided, witnessRatio } = await worst(gftp, "C}", false, { paths: 100 });
  expect(undecided).toMatch(/100 paths ran out/);
  expect(witnessRatio.lte(ratio) && ratio.lte(Rational.of(5, 3))).toBe(true);
});

test("an algorithm that fails has no ratio", async () => {
  await expect(worst({ name: "greedy", start: () => () => true }, "Bw")).rejects.toMatchObject({
    name: "AlgorithmFault",
    counterexample: { violation: { fault: expect.stringMatching(/contain a cycle/) } },
  });
});
