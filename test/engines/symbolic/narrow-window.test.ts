import { expect, test } from "vitest";
import { outcomesOf } from "../../../generators/domains/outcomes.ts";
import { validTree } from "../../../spec/preliminaries/valid-tree.ts";
import { ftp } from "../../../src/problem/algorithms/ftp.ts";
import { Rational } from "../../../src/problem/numbers/rational.ts";
import { check } from "../../../src/runner/check.ts";

/** FtP, except that it rejects any edge whose w/ŵ lies strictly between the two fractions. */
const failingWithin = (low, high, denominator) => ({
  name: "planted",
  start(graph, predicted) {
    const decide = ftp.start(graph, predicted);
    return (edge, weight) => {
      const [from, to] = [low, high].map((numerator) => predicted[edge].scale(numerator, denominator));
      return decide(edge, weight) && !(weight.gt(from) && weight.lt(to));
    };
  },
});

test.each([
  ["a million", 1_370_000n, 10n ** 6n],
  ["10^30", 137n * 10n ** 28n, 10n ** 30n],
])("only the symbolic engine finds a fault in a window of one part in %s", async (_, low, denominator) => {
  const claim = validTree(outcomesOf(failingWithin(low, low + 1n, denominator)));
  const [concrete] = await check(claim, { engines: ["random", "exhaustive"], profile: "quick", samples: 500 });
  expect(concrete.evidence.map(({ verdict }) => verdict)).toEqual(["sampled", "exhausted"]);

  const [{ verdict, counterexample }] = await check(claim, { engines: ["symbolic"] });
  expect(verdict).toBe("refuted");
  const { graph, predicted, actual } = counterexample.instance;
  expect(graph.n).toBe(2);
  const ratio = actual[0].dividedBy(predicted[0]);
  expect([ratio.gt(Rational.of(low, denominator)), ratio.lt(Rational.of(low + 1n, denominator))]).toEqual([true, true]);
});

test("an empty window holds no fault", async () => {
  const claim = validTree(outcomesOf(failingWithin(137, 137, 100)));
  const [{ verdict }] = await check({ ...claim, witnesses: {} }, { engines: ["symbolic"], maxVertices: 2 });
  expect(verdict).toBe("proved");
});
