import { expect, test } from "vitest";
import { anyRejectingRule } from "../../generators/adversaries/rejecting-rules.ts";
import { costlyReplacement, heavyRival, staircase } from "../../generators/families/rejection-gadgets.ts";
import { againstFirstTree, lift } from "../../generators/index.ts";
import { claims } from "../../spec/index.ts";
import { meanClimb } from "../../spec/rejecting/random-order-lower-bounds.ts";
import { measured } from "../../spec/support/measured.ts";
import { mergedExpectation } from "../../src/engines/steps/merged-expectation.ts";
import { check, eta, gftp, opt, Rational } from "../../src/index.ts";
import {
  rejectCautious,
  rejectCommitted,
  rejectEager,
  rejectInformed,
} from "../../src/problem/algorithms/rejecting.ts";
import { everyWay } from "../../src/problem/choices/every-way.ts";
import { TieBreaks } from "../../src/problem/choices/tie-breaks.ts";
import { play } from "../../src/problem/runs/play.ts";

const REALS = { k: Rational.of(1000), delta: Rational.ONE };
const meanLoss = (algorithm, instance) => `${mergedExpectation(algorithm, instance).sub(opt(instance))}`;

test.each([
  [1, "1165.5"],
  [2, "1248.75"],
  [4, "1332"],
  [10, "1415.25"],
])("on B_%i the two restricted rules lose %s on average, and GFtP 999", (M, loss) => {
  const instance = costlyReplacement(M, REALS);
  const losses = [rejectCautious, rejectCommitted, gftp].map((algorithm) => meanLoss(algorithm, instance));
  expect(losses).toEqual([loss, loss, "999"]);
});

test("two lifted copies of a bundle lose twice what one does", () => {
  const instance = lift(costlyReplacement(1, REALS), { copies: 2 });
  expect([rejectCautious, rejectCommitted].map((algorithm) => meanLoss(algorithm, instance))).toEqual(["2331", "2331"]);
});

test("reject-informed stays within η on B_M", () => {
  expect(meanLoss(rejectInformed, costlyReplacement(1, REALS))).toBe("666");
});

test("reject-eager's mean climb is the closed form, also past one error", () => {
  expect(`${meanClimb([1, 2, 4])}`).toBe("22/21");
  expect(meanLoss(rejectEager, staircase([1, 2, 4], REALS))).toBe(`${Rational.of(22 * 999, 21)}`);
  expect(`${meanClimb([1, 6, 40, 300])}`).toBe("36162/16309");
});

test("sorting finds the same OPT and η", () => {
  const instance = lift(costlyReplacement(4, REALS), { copies: 60 });
  const { optimum, error } = measured(instance);
  expect([optimum, error, opt(instance), eta(instance)].join()).toBe("185,65000,185,65000");
});

test("any rejecting rule may keep or reject an edge of T that is heavier than predicted", () => {
  const instance = heavyRival(Rational.of(10));
  const costs = everyWay((pick) =>
    againstFirstTree(anyRejectingRule, instance, () => instance, { choices: new TieBreaks(pick) }).cost(),
  );
  expect([...costs].join()).toBe("4,14");
});

test.each([
  ["a rejected edge that weighs less than the replacement's prediction stops it", [9, 2], [1], [2]],
  ["a rejected edge that was only predicted lower does not", [2, 9], [2], [1]],
])("reject-informed: %s", (_, first, informed, cautious) => {
  const column = (index) => [first, [1, 9], [3, 3]].map((row) => Rational.of(row[index]));
  const graph = { n: 2, edges: Array(3).fill([0, 1]) };
  const instance = { graph, predicted: column(0), actual: column(1) };
  expect([rejectInformed, rejectCautious].map((rule) => play(rule, instance, [0, 1, 2]))).toEqual([informed, cautious]);
});

test("each play of an adversary is a case", async () => {
  const fan = claims.find(({ id }) => id === "general-lower-bound-fan");
  const [{ evidence }] = await check(fan, { engines: ["exhaustive"], profile: "quick" });
  // With k = 2 any of four edges can be the first accepted, and one more play accepts them all.
  expect(Number(evidence[0].cases)).toBe(5);
});
