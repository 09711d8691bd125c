import { expect, test } from "vitest";
import { outcomesOf } from "../../../generators/index.ts";
import { check, claim, equal, kruskal, minimumTreeCost, predictedCost, Rational } from "../../../src/index.ts";

test("it makes and recognises rationals", () => {
  expect(Rational.of(2, 4).add(Rational.ONE).toString()).toBe("1.5");
  expect([Rational.ZERO, 0, null, {}].map((value) => value instanceof Rational)).toEqual([true, false, false, false]);
});

test("an algorithm that goes wrong only on rationals gets no pass from symbolic weights", async () => {
  const start = (graph, predicted) => {
    const keys = predicted.map((weight) => (weight instanceof Rational ? Rational.ZERO.sub(weight) : weight));
    const tree = kruskal(graph, keys);
    return (edge) => tree.has(edge);
  };
  const followsPredictions = claim({
    id: "test",
    source: "test",
    statement: "test",
    forAll: outcomesOf({ name: "mine", start }),
    holds: ({ instance, tree }) =>
      equal(predictedCost(instance, tree), minimumTreeCost(instance.graph, instance.predicted)),
  });
  const alone = async (engine) => (await check(followsPredictions, { engines: [engine], profile: "quick" }))[0];
  expect(await alone("symbolic")).toMatchObject({
    verdict: "undecided",
    reason: expect.stringMatching(/is a Rational/),
  });
  expect(await alone("exhaustive")).toMatchObject({ verdict: "refuted" });
});
