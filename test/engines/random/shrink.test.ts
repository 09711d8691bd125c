import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { arbitraryInstance, instances, outcomesOf, runsOf, toGraph6, withChoice } from "../../../generators/index.ts";
import { simplerInstances } from "../../../generators/shrinking/instance-steps.ts";
import { isSimpler } from "../../../generators/shrinking/simplicity.ts";
import { checkedInstance } from "../../../generators/validity.ts";
import { claim } from "../../../src/claims/claim.ts";
import { all, atMost, fact } from "../../../src/claims/formula.ts";
import { randomEngine } from "../../../src/engines/random-engine.ts";
import { shrink } from "../../../src/engines/shrink.ts";
import { replay } from "../../../src/engines/walk.ts";
import { gftp } from "../../../src/problem/algorithms/gftp.ts";
import { treePath } from "../../../src/problem/graphs/cycles.ts";
import { kruskal } from "../../../src/problem/graphs/forests.ts";
import { opt, trueCost } from "../../../src/problem/measures/costs.ts";
import { eta } from "../../../src/problem/measures/error-measures.ts";
import { AlgorithmFault } from "../../../src/support/errors.ts";
import { range } from "../../../src/support/lists.ts";
import { graphOf, K4, rationals, TRIANGLE } from "../../helpers/graphs.ts";

const claimThat = (forAll, holds) => claim({ id: "c", source: "", statement: "", forAll, holds });
const never = (forAll, happens) => claimThat(forAll, (subject) => fact(!happens(subject), "it never happens"));
const caseOn = (shape, ...weights) => ({ shape, weights: rationals(...weights), order: [], tieBreaks: [] });
const size = ({ shape }) => [shape.n, shape.edges.length];

function sampledFailure(checked) {
  for (const unit of randomEngine.plan([checked], { profile: "deep", seed: 1 }).units) {
    const { failure } = unit.run().findings[0];
    if (failure) return failure;
  }
  throw new Error("no failure was drawn");
}

test("every step is valid, keeps the graph simple, and is simpler one way only", () => {
  for (const instance of fc.sample(arbitraryInstance({ maxVertices: 5 }), { seed: 5, numRuns: 6 })) {
    const faulty = [...simplerInstances(instance)].filter(
      (step) => !toGraph6(checkedInstance(step).graph) || !isSimpler(step, instance) || isSimpler(instance, step),
    );
    expect(faulty).toEqual([]);
    expect(isSimpler(instance, instance)).toBe(false);
  }
});

describe.each([
  ["three swaps", 4, never(runsOf(gftp), ({ swaps }) => swaps.length >= 3)],
  [
    "an unusual first tree",
    3,
    never(runsOf(gftp), ({ instance, firstTree }) => !firstTree.equals(kruskal(instance.graph, instance.predicted))),
  ],
  [
    "a cost above OPT + η",
    3,
    claimThat(outcomesOf(gftp), ({ instance, tree }) =>
      atMost(trueCost(instance, tree), opt(instance).add(eta(instance))),
    ),
  ],
  [
    "a long cycle",
    6,
    never(outcomesOf(gftp), ({ instance: { graph }, tree }) =>
      graph.edges.some((_, edge) => treePath(graph, tree, edge).length >= 5),
    ),
  ],
  [
    "a rejected edge that names its higher end first",
    3,
    never(outcomesOf(gftp), ({ instance, tree }) =>
      instance.graph.edges.some(([u, v], edge) => u > v && !tree.has(edge)),
    ),
  ],
])("%s", (_name, fewest, checked) => {
  test(`ends on ${fewest} vertices, where no step fails`, () => {
    const shrunk = shrink(checked, sampledFailure(checked));
    expect(shrunk.shape.n).toBe(fewest);
    expect(replay(checked, shrunk).tieBreaks).toEqual(shrunk.tieBreaks);
    const steps = [...checked.forAll.inputs.simpler(shrunk)];
    expect(
      steps.filter((step) => replay(checked, { ...shrunk, ...step }) ?? replay(checked, { ...step, tieBreaks: [] })),
    ).toEqual([]);
  });
});

test("a case with nothing special ends in its normal form", () => {
  const cyclic = never(outcomesOf(gftp), ({ instance, tree }) => tree.size < instance.actual.length);
  expect(shrink(cyclic, sampledFailure(cyclic))).toMatchObject({
    weights: rationals(1, 1, 1, 1, 1, 1),
    order: [0, 1, 2],
    tieBreaks: [],
  });
});

test("tie-breaks that play no part go back to the default", () => {
  const checked = never(
    withChoice(instances(), (_, choices) => ({ picks: [0, 1, 2].map(() => choices.anyOf([0, 1, 2])) })),
    ({ picks }) => picks[1] === 2,
  );
  expect(shrink(checked, { ...caseOn(graphOf("0-1"), 1, 1), tieBreaks: [1, 2, 2] }).tieBreaks).toEqual([0, 2]);
});

test("a vertex goes even where no edge can", () => {
  const path = graphOf(
    range(10)
      .map((u) => `${u}-${u + 1}`)
      .join(" "),
  );
  const checked = never(
    instances(),
    ({ predicted, actual }) =>
      predicted.join() ===
        range(10)
          .map((edge) => edge + 1)
          .join() && actual.length === 10,
  );
  expect(size(shrink(checked, caseOn(path, ...range(20).map((index) => index + 1))))).toEqual([5, 10]);
});

test("a smaller case is found where no chain of steps leads to it", () => {
  const checked = never(
    instances(),
    ({ graph, predicted, actual }) =>
      graph.n === 6 || (graph.n === 4 && graph.edges.length === 5 && predicted[0].gt(actual[0])),
  );
  const start = caseOn(graphOf("0-1 1-2 2-3 3-4 4-5"), ...Array(10).fill(1));
  expect(size(shrink(checked, start))).toEqual([4, 5]);
});

describe("weights", () => {
  const [low, high] = rationals("1.5", "1.500001");
  test.each([
    ["a ratio", (p, w) => w.scale(1009).eq(p.scale(997)), ["1009e250", "997e250"], "1009,997"],
    [
      "a narrow window",
      (p, w) => w.gt(p.times(low)) && w.lt(p.times(high)),
      ["2e-300", "3.0000011234567e-300"],
      /^\d{6},\d{6,7}$/,
    ],
    ["a difference", (p, w) => w.sub(p).eq(rationals(7)[0]), [10n ** 300n, 10n ** 300n + 7n], "1,8"],
    ["a threshold", (_p, w) => w.gt(rationals(2 ** 31)[0]), ["1/3", "1e300"], `1,${2 ** 31 + 1}`],
    ["a huge threshold", (_p, w) => w.gt(rationals("1e100")[0]), [5, 7n ** 300n], `1,${10n ** 100n + 1n}`],
    [
      "a tolerance",
      (p, w) => w.gt(p) && w.sub(p).lt(rationals("0.001")[0]),
      ["17/7", "2.4285715"],
      /^1,(1002\/1001|1\.000\d+)$|^\d+\/\d{1,4},\d$/,
    ],
  ])("keep %s, and come down in few runs", (_name, related, [predicted, actual], expected) => {
    let failures = 0;
    const checked = never(
      instances(),
      (instance) => instance.actual.some((w, edge) => related(instance.predicted[edge], w)) && ++failures > 0,
    );
    const shrunk = shrink(checked, caseOn(TRIANGLE, 5, predicted, "1e40", "2/3", actual, 9));
    expect(shrunk.weights.join()).toMatch(typeof expected === "string" ? new RegExp(`^${expected}$`) : expected);
    expect(failures).toBeLessThan(100);
  });
});

describe("the kind of violation", () => {
  const start = { ...caseOn(K4, ...Array(12).fill(5)), order: [5, 4, 3, 2, 1, 0] };
  const faultFrom = (vertices, message, calls = { count: 0 }) =>
    outcomesOf({
      name: "faulty",
      start(graph) {
        if (graph.n < vertices) return () => false;
        calls.count++;
        throw new AlgorithmFault(message);
      },
    });

  test("a fault stays a fault", () => {
    const checked = never(faultFrom(3, "it threw"), () => true);
    const shrunk = shrink(checked, start);
    expect([size(shrunk), replay(checked, shrunk).violation.fault]).toEqual([[3, 2], "it threw"]);
  });

  test("another part of the claim takes over only on a smaller input", () => {
    const parts = (fewest) =>
      claimThat(instances(), ({ graph, actual }) =>
        all(fact(graph.n < 3 || actual[0].lt(rationals(4)[0]), "light"), fact(graph.n < fewest, "small")),
      );
    expect(replay(parts(3), shrink(parts(3), start)).violation.expected).toBe("light");
    expect(size(shrink(parts(2), start))).toEqual([2, 1]);
  });

  test("a hang is waited for only a few times, and still ends on the fewest vertices", () => {
    const calls = { count: 0 };
    const checked = never(faultFrom(5, "it hung: a call did not return", calls), () => false);
    const [big] = fc.sample(arbitraryInstance({ minVertices: 9, maxVertices: 9 }), { seed: 1, numRuns: 1 });
    expect(size(shrink(checked, { ...checked.forAll.inputs.restore({ instance: big }), tieBreaks: [] }))).toEqual([
      5, 4,
    ]);
    expect(calls.count).toBeLessThanOrEqual(10);
  });
});

test("a case that does not fail is left alone", () => {
  const start = caseOn(TRIANGLE, 9, 9, 9, 9, 9, 9);
  expect(
    shrink(
      never(instances(), () => false),
      start,
    ),
  ).toBe(start);
});

test("shrinking ends even if a domain's steps do not", () => {
  const domain = instances();
  const endless = never(
    {
      ...domain,
      inputs: { ...domain.inputs, simpler: (input) => [input] },
      model: () => ({ start: () => 0, subject: () => 0 }),
    },
    () => true,
  );
  expect(shrink(endless, caseOn(K4, ...Array(500).fill(1))).shape).toBe(K4);
});
