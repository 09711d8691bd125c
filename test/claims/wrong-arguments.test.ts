import { describe, expect, test } from "vitest";
import {
  expectationsOf,
  instances,
  orders,
  outcomesOf,
  parameterDomain,
  statesOf,
  weightings,
  withChoice,
} from "../../generators/index.ts";
import { relationClaim } from "../../spec/algorithm/relation-claim.ts";
import { eta2Unbounded } from "../../spec/measures/eta2-unbounded.ts";
import {
  all,
  any,
  atMost,
  check,
  claim,
  EdgeSet,
  fact,
  ftp,
  implies,
  kruskal,
  minimumTreeCost,
  objection,
  opt,
  predictedCost,
  Rational,
  reference,
  sumOfLargest,
  treePath,
  trueCost,
} from "../../src/index.ts";
import { ChoiceLog } from "../../src/problem/choices/choice-log.ts";
import { defaultTieBreaks, TieBreaks } from "../../src/problem/choices/tie-breaks.ts";

const graph = {
  n: 3,
  edges: [
    [0, 1],
    [0, 2],
    [1, 2],
  ],
};
const weights = [1, 2, 3].map((value) => Rational.of(value));
const instance = { graph, predicted: weights, actual: weights };
const tree = EdgeSet.of([0, 1]);

async function reportOn(forAll, holds, engine = "symbolic") {
  const mine = claim({ id: "mine", source: "mine", statement: "mine", forAll, holds, ignoresLabels: true });
  return (await check(mine, { profile: "quick", maxVertices: 2, engines: [engine] }))[0];
}

describe("an argument of the wrong kind is never taken for nothing", () => {
  test.each([
    ["the cost of a lone edge", () => trueCost(instance, 1), "such as [edge]"],
    ["the cost of a run", () => predictedCost(instance, { tree }), "such as [edge]"],
    ["holes in all", () => all(Array(2).map(() => fact(false, ""))), "holes"],
    ["holes in any", () => any(fact(false, ""), Array(1)), "holes"],
    ["a count that is no number", () => sumOfLargest(Number.NaN, weights), "whole number"],
    ["a fraction for a count", () => sumOfLargest(1.5, weights), "whole number"],
    ["a negative count", () => sumOfLargest(-1, weights), "whole number"],
    ["an instance for weights", () => kruskal(graph, instance), "3 weights"],
    ["a function for weights", () => kruskal(graph, (edge) => weights[edge]), "3 weights"],
    ["an instance to choose a tree by", () => new TieBreaks(() => 0).anyMinimumTree(graph, instance), "3 weights"],
    ["too few weights", () => minimumTreeCost(graph, weights.slice(1)), "3 weights"],
    ["two lists of weights", () => kruskal(graph, weights, weights), "takes 2 arguments"],
    ["ends for an edge", () => tree.has(graph.edges[2]), "pair of ends"],
    ["a set of ends", () => EdgeSet.of(graph.edges), "pair of ends"],
    ["an edge that was not found", () => tree.with(undefined), "not undefined"],
    ["the index of an edge that was not found", () => tree.with(-1), "not -1"],
    ["a graph for a number of edges", () => EdgeSet.all(graph), "whole number"],
    ["the orders of a missing number", () => orders(graph.m), "whole number"],
    ["the weightings of a graph", () => weightings(graph, weights), "whole number"],
    ["an instance for the referee's graph", () => objection(instance, []), "takes a graph"],
    ["a second function to choose with", () => withChoice(instances(), Object, Object), "takes 2 arguments"],
    ["a second relation", () => relationClaim(ftp, ftp, "same", "no-worse"), "one claim for each relation"],
    ["a set of options", () => defaultTieBreaks.anyOf(tree), "[...tree]"],
    ["two lists of options", () => new ChoiceLog().recording(defaultTieBreaks).anyOf([1], [2]), "anyOf([a, b])"],
  ])("%s", (_, call, message) => expect(call).toThrow(message));

  test("what was right still is", () => {
    expect([tree.has(undefined), tree.has(-1), tree.has("1"), tree.without(undefined).size]).toEqual([
      false,
      false,
      true,
      2,
    ]);
    expect(EdgeSet.of(Object.keys({ 2: true })).toArray()).toEqual([2]);
    expect(String(trueCost(instance, new Set([0, 2])))).toBe("4");
    expect(String(sumOfLargest(Number.POSITIVE_INFINITY, weights))).toBe("6");
  });

  test.each(["random", "exhaustive", "symbolic"])("the %s engine tries every option, or none", async (engine) => {
    const factors = withChoice(instances(), (_, choices) => ({ k: choices.anyOf([1], [2]) }));
    const report = await reportOn(factors, (given) => atMost(opt(given).scale(given.k), opt(given)), engine);
    expect(report).toMatchObject({ verdict: "undecided", reason: expect.stringContaining("anyOf takes 1") });
  });

  test("a list from withChoice is not taken for one choice", async () => {
    const report = await reportOn(
      withChoice(instances(), () => [{ k: 1 }, { k: 2 }]),
      ({ k }) => fact(k !== 2, "k ≠ 2"),
    );
    expect(report.reason).toContain("must return one object");
  });

  test.each([outcomesOf, expectationsOf])("a reference that misspells its decision is at fault", async (domainOf) => {
    const misspelt = reference({ ...ftp, arrive: (_, memory) => ({ accept: true, memory }) });
    const report = await reportOn(domainOf(misspelt), (run) =>
      atMost(run.expected ?? trueCost(run.instance, run.tree), opt(run.instance)),
    );
    expect(report.counterexample.violation.fault).toContain("{ accepted, memory }");
  });
});

describe("a formula that is lost outside of holds", () => {
  const isLow = ({ actual, predicted }, edge) => atMost(actual[edge], predicted[edge]);

  test.each([
    ["an observer", statesOf(ftp, { begin: () => true, after: (given, _, edge) => Boolean(isLow(given, edge)) })],
    ["withChoice", withChoice(instances(), (given) => ({ notes: given.actual.every((_, e) => isLow(given, e)) }))],
  ])("gets a warning in %s", async (_, domain) => {
    const { warnings } = await reportOn(domain, ({ notes }) => fact(notes, "no weight is above its prediction"));
    expect(warnings).toEqual([expect.stringContaining("other code in forAll built a formula")]);
  });

  test("is not one that a state keeps", async () => {
    const domain = withChoice(instances(), () => ({ kept: [fact(true, "kept")] }));
    expect(await reportOn(domain, ({ kept }) => all(kept))).not.toHaveProperty("warnings");
  });

  test("the claims about a user's reference lose none", async () => {
    const [report] = await check(eta2Unbounded(reference({ ...ftp })), { profile: "quick", engines: ["exhaustive"] });
    expect(report).not.toHaveProperty("warnings");
  });
});

test("a list is no conclusion, since one true part of it would do", () => {
  expect(() => implies(fact(true, "p"), [fact(true, "a"), fact(false, "b")])).toThrow("implies(premise, all(list))");
});

test("a second claim, or the second end of a path, is not dropped", () => {
  const definition = { id: "a", source: "", statement: "", forAll: instances(), holds: () => all() };
  expect(() => claim(definition, { ...definition, id: "b" })).toThrow("claim takes 1 argument");
  expect([definition].map(claim)).toHaveLength(1);
  expect(() => treePath(graph, tree, 1, 2)).toThrow("not its two ends");
  expect(() => objection(graph, tree, [2])).toThrow("in one list");
});

test("a variant that was not wrapped in reference is not run as the algorithm that it copies", () => {
  const arrive = (_forecast, memory) => ({ accepted: true, memory });
  for (const rule of [{ arrive }, { begin: () => ({ tree }) }]) {
    expect(() => outcomesOf({ ...ftp, ...rule })).toThrow("wrap it, as in reference(");
  }
  for (const whole of [reference({ ...ftp, arrive }), { ...ftp }, { name: "mine", start: ftp.start }]) {
    expect(() => outcomesOf(whole)).not.toThrow();
  }
});

test("a start that would never be run is refused", () => {
  const variant = { ...ftp, start: () => () => true };
  for (const take of [reference, statesOf, expectationsOf]) expect(() => take(variant)).toThrow("replaces the start");
  expect(() => outcomesOf(variant)).not.toThrow();
});

test("a family's member keeps all that was built, or is refused", async () => {
  class Data {
    isBad = true;
  }
  class Computed {
    get isBad() {
      return true;
    }
  }
  const integers = { l: { from: 1, upTo: { quick: 1 } } };
  const verdicts = [];
  for (const build of [() => new Data(), () => new Computed(), async () => new Data(), () => [new Data()]]) {
    const family = parameterDomain({ family: "mine", integers, build });
    verdicts.push((await reportOn(family, ({ isBad }) => fact(!isBad, "good"), "exhaustive")).verdict);
  }
  expect(verdicts).toEqual(["refuted", "undecided", "undecided", "undecided"]);
});
