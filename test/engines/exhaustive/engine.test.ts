import { describe, expect, test } from "vitest";
import { outcomesOf } from "../../../generators/domains/outcomes.ts";
import { runsOf } from "../../../generators/domains/runs.ts";
import { all, atMost, equal, fact, lessThan } from "../../../src/claims/formula.ts";
import { exhaustiveEngine } from "../../../src/engines/exhaustive/exhaustive-engine.ts";
import { gftp } from "../../../src/problem/algorithms/gftp.ts";
import { opt, trueCost } from "../../../src/problem/measures/costs.ts";
import { eta } from "../../../src/problem/measures/error-measures.ts";
import { Rational } from "../../../src/problem/numbers/rational.ts";
import { AlgorithmFault, Undecided } from "../../../src/support/errors.ts";
import { range } from "../../../src/support/lists.ts";
import { K4, rationals, TRIANGLE } from "../../helpers/graphs.ts";
import { claimOn, findingsOn, gridRegion, regionOn, SETTINGS, unitsOn, weightsDomain } from "./support.ts";

const FIVE = [1, 2, 3, 4, 5];
const PAIRS = gridRegion(FIVE, FIVE);

const bound = (factor) =>
  claimOn(
    runsOf(gftp),
    ({ instance, tree }) => atMost(trueCost(instance, tree), opt(instance).add(eta(instance).scale(factor))),
    { "a swap": ({ swaps }) => swaps.length > 0 },
  );
const planOnK4 = (group) => exhaustiveEngine.plan(group, { ...SETTINGS, graphs: [K4], weights: rationals(1, 2, 3) });

function raise(error) {
  throw error;
}

test("K₄ with three weights has 3¹² · 6! cases", () => {
  const findings = planOnK4([bound(2)]).units.map((unit) => unit.run().findings[0]);
  expect(findings.reduce((sum, { cases }) => sum + cases, 0n)).toBe(382_637_520n);
  expect(findings.filter(({ failure, undecided }) => failure || undecided)).toEqual([]);
});

test("a unit's findings depend neither on the units before it nor on the other claims of its group", () => {
  const unitsFor = (group) => unitsOn(group, regionOn(K4, [1, 2], { parts: 4 }));
  const units = unitsFor([bound(0), bound(2)]);
  const forwards = units.map((unit) => unit.run().findings);
  expect(forwards.some(([{ failure }]) => failure)).toBe(true);
  const backwards = unitsFor([bound(0), bound(2)]).toReversed();
  expect(backwards.map((unit) => unit.run().findings).reverse()).toEqual(forwards);
  expect(unitsFor([bound(0)]).map((unit) => unit.run().findings[0])).toEqual(forwards.map(([first]) => first));
});

test("a claim that heeds labels gets every weighting, whatever symmetries the region lists", () => {
  const labelled = claimOn(runsOf(gftp), ({ instance }) => atMost(instance.predicted[0], instance.predicted[2]));
  const [{ failure }] = findingsOn([{ ...labelled, ignoresLabels: false }], regionOn(TRIANGLE, [1, 2]));
  expect(failure.weights.join()).toBe("2,1,1,1,1,1");
});

test("an inapplicable scope is passed on", () => {
  const forAll = { inputs: { enumerate: () => ({ inapplicable: "samples only" }) } };
  expect(exhaustiveEngine.plan([claimOn(forAll, all)], SETTINGS)).toEqual({ inapplicable: "samples only" });
});

test("effort grows with the weightings that are not skipped, and is shared among the parts", () => {
  const effort = (fields) => unitsOn([bound(2)], regionOn(K4, [1, 2, 3, 4], { effort: 10, ...fields }))[0].effort;
  expect(effort({ symmetries: undefined }) / 4 ** 12).toBeCloseTo(10, 1);
  expect(effort({}) / 4 ** 12).toBeCloseTo(10 / 24, 1);
  expect(effort({ parts: 4 })).toBe(effort({}) / 4);
});

describe("counts", () => {
  test.each([
    [FIVE, 10n],
    [[1, 2, 3], 3n],
  ])("weightings out of range are left out, and those without a subject are not", (values, cases) => {
    const domain = weightsDomain(([a, b]) => ({ start: () => (a.lt(b) ? null : undefined), subject: () => undefined }));
    const never = claimOn(domain, () => fact(false, "never"), { any: () => true });
    expect(findingsOn([never], gridRegion(values, values))).toEqual([{ cases, witnessed: [] }]);
  });

  test("in a region without weights, each way of making its choices is a case", () => {
    const domain = weightsDomain(() => ({ start: (choices) => choices.anyOf([5, 6, 7]), subject: (state) => state }));
    const below = (limit) => claimOn(domain, (n) => fact(n < limit, "small"), { even: (n) => n % 2 === 0 });
    expect(findingsOn([below(8), below(7)], gridRegion())).toEqual([
      { cases: 3n, witnessed: ["even"] },
      { cases: 3n, witnessed: [], failure: { shape: null, weights: [], order: [], tieBreaks: [2] } },
    ]);
  });

  test("a failure is the first, and ends the count of its own claim only", () => {
    const domain = weightsDomain();
    const [failed, held] = findingsOn(
      [claimOn(domain, ([a, b]) => lessThan(a.add(b), Rational.of(8))), claimOn(domain, () => all())],
      PAIRS,
    );
    expect([failed.failure.weights.join(), failed.cases, held.cases]).toEqual(["3,5", 15n, 25n]);
  });

  test("more weightings than can be counted are undecided", () => {
    const [finding] = findingsOn([claimOn(weightsDomain(), () => all())], gridRegion(...range(60).fill([1, 2])));
    expect(finding).toEqual({ cases: 0n, witnessed: [], undecided: "grid has too many weightings" });
  });
});

describe.each([
  ["traced", PAIRS],
  ["too few to trace", gridRegion([1, 2], [1, 2])],
])("faults, on weightings that are %s", (_name, pairs) => {
  const fault = new AlgorithmFault("it threw");
  const whenLess = ([a, b]) => (b.lt(a) ? raise(fault) : all());
  const failing = (findings) => findings.map(({ failure }) => failure?.weights.join());

  test("an algorithm's fault fails every claim of the group", () => {
    const start = (graph, predicted) => {
      const decide = gftp.start(graph, predicted);
      return (edge, weight) => (edge === 1 && weight.gt(predicted[1]) ? raise(fault) : decide(edge, weight));
    };
    const domain = outcomesOf({ name: "faulty", start });
    const findings = findingsOn(
      [claimOn(domain, () => all()), claimOn(domain, () => all())],
      regionOn(TRIANGLE, [1, 2]),
    );
    expect(failing(findings)).toEqual(["1,1,1,1,2,1", "1,1,1,1,2,1"]);
  });

  test.each(["next", "subject"])("so does a fault in the model's %s", (method) => {
    const domain = weightsDomain((weights) => ({ [method]: () => void whenLess(weights) }));
    expect(failing(findingsOn([claimOn(domain, () => all()), claimOn(domain, () => all())], pairs))).toEqual([
      "2,1",
      "2,1",
    ]);
  });

  test("a fault within a claim fails that claim", () => {
    const domain = weightsDomain();
    expect(failing(findingsOn([claimOn(domain, whenLess), claimOn(domain, () => all())], pairs))).toEqual([
      "2,1",
      undefined,
    ]);
  });

  test("a fault within a witness is no pass", () => {
    const [{ undecided }] = findingsOn([claimOn(weightsDomain(), () => all(), { w: () => raise(fault) })], pairs);
    expect(undecided).toBe('in the witness "w", it threw');
  });

  test("a model that gives up leaves the claims undecided, and any other error is passed on", () => {
    const throwing = (error) => () => findingsOn([claimOn(weightsDomain(), () => raise(error))], pairs);
    expect(throwing(new Undecided("too deep"))()[0].undecided).toBe("too deep");
    expect(throwing(new TypeError("a slip"))).toThrow("a slip");
  });
});

test("a failure that the concrete run does not confirm is undecided", () => {
  const twoFaced = claimOn(weightsDomain(), ([a, b]) => (a instanceof Rational ? all() : equal(a, b)));
  const [{ failure, undecided }] = findingsOn([twoFaced], PAIRS);
  expect(failure).toBeUndefined();
  expect(undecided).toMatch(/weights 1, 2, the claim failed when the code was traced but not when it was run/);
});
