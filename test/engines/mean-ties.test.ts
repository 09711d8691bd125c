import { expect, test } from "vitest";
import { anyStrategy, blameExpectationsOf, expectationsOf, withChoice } from "../../generators/index.ts";
import { claims } from "../../spec/index.ts";
import { domainOn } from "../../src/engines/mean-ties.ts";
import {
  any,
  atMost,
  check,
  equal,
  fact,
  gftp,
  implies,
  largest,
  lessThan,
  not,
  opt,
  Rational,
  spanningTrees,
  trueCost,
} from "../../src/index.ts";
import { someClaim } from "../runner/fixtures.ts";

/** It may end with any spanning tree, so its mean runs from OPT to the cost of the worst tree. */
const means = expectationsOf(anyStrategy());
const worst = (instance) => largest(...spanningTrees(instance.graph).map((tree) => trueCost(instance, tree)));
const about = (holds, forAll = means) => someClaim("mean", { forAll, holds, ignoresLabels: false });
const verdictOf = async (claim, engine) => (await check(claim, { engines: [engine], graphs: ["Bw"] }))[0].verdict;

function skipsCheapest(claim) {
  const { regions } = claim.forAll.inputs.enumerate("symbolic", { profile: "quick" }, true);
  return regions.every((region) => domainOn([claim], region) !== claim.forAll);
}

test.each([
  ["a lower bound", ({ instance, expected }) => atMost(worst(instance), expected)],
  ["an equation", ({ instance, expected }) => equal(expected, worst(instance))],
  ["a negated upper bound", ({ instance, expected }) => not(lessThan(expected, worst(instance)))],
  ["a premise", ({ instance, expected }) => implies(lessThan(expected, worst(instance)), fact(false, "so"))],
  ["a comparison of its own", ({ instance, expected }) => fact(expected.gte(worst(instance)), "so")],
  ["a distance", ({ instance, expected }) => atMost(expected.sub(worst(instance)).abs(), Rational.ZERO)],
  ["a negative multiple", ({ instance, expected }) => atMost(expected.scale(-1), worst(instance).scale(-1))],
])("%s that holds only under the costliest ties is refuted by every engine", async (_, holds) => {
  for (const engine of ["random", "exhaustive", "symbolic"]) {
    expect(await verdictOf(about(holds), engine)).toBe("refuted");
  }
});

test("a domain that is built on a mean has its cheapest ties too", async () => {
  const holds = ({ instance, expected }) => atMost(worst(instance), expected);
  expect(
    await verdictOf(
      about(
        holds,
        withChoice(means, () => ({})),
      ),
      "symbolic",
    ),
  ).toBe("refuted");
});

test("and so has one whose state is something else than the mean", () => {
  const model = (graph, weights) => {
    const inner = means.model(graph, weights);
    return { start: (choices) => inner.start(choices).scale(-1), subject: (saved) => ({ saved }) };
  };
  expect(skipsCheapest(about(({ saved }) => atMost(saved, Rational.ZERO), { ...means, model }))).toBe(false);
});

test("a failure in the trial of a claim is not lost", async () => {
  let calls = 0;
  const holds = ({ expected }) => (calls++ === 0 ? JSON.parse("first") : atMost(expected, expected));
  expect(await verdictOf(about(holds), "symbolic")).toBe("undecided");
});

test("a true lower bound is proved, and the scope names the ties", async () => {
  const bound = about(({ instance, expected }) => atMost(opt(instance), expected), expectationsOf(gftp));
  const [{ verdict, evidence }] = await check(bound, { engines: ["symbolic"], maxVertices: 2 });
  expect([verdict, evidence[0].scope]).toEqual(["proved", expect.stringContaining("costliest and cheapest ties")]);
});

test("the cheapest ties are skipped for upper bounds alone, such as those of the paper", () => {
  const upper = ({ instance, expected }) => any(atMost(expected, opt(instance)), lessThan(expected, worst(instance)));
  expect(skipsCheapest(about(upper))).toBe(true);
  expect(skipsCheapest(about(({ size }) => lessThan(Rational.ZERO, size), blameExpectationsOf(gftp)))).toBe(false);
  for (const id of ["gftp-random-order-upper", "gftp-random-order-tight", "blame-expected-size"]) {
    expect(skipsCheapest(claims.find((claim) => claim.id === id))).toBe(true);
  }
});
