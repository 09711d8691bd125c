import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { mergedExpectation } from "../../src/engines/steps/merged-expectation.ts";
import { replayedExpectation } from "../../src/engines/steps/replayed-expectation.ts";
import { isReference, reference } from "../../src/problem/algorithms/algorithm.ts";
import { BUILT_IN_ALGORITHMS } from "../../src/problem/algorithms/built-in.ts";
import { ftp } from "../../src/problem/algorithms/ftp.ts";
import { gftp } from "../../src/problem/algorithms/gftp.ts";
import { picksFrom, seededRandom } from "../../src/problem/choices/random-picks.ts";
import { parseRational } from "../../src/problem/numbers/parse-rational.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import { lastPlace, roundDown, roundToNearest, roundUp } from "../../src/problem/numbers/rounding.ts";
import { objection } from "../../src/problem/runs/referee.ts";
import { estimateMean } from "../../src/runner/scores/estimate.ts";
import { combinations, range } from "../../src/support/lists.ts";

const complete = (n) => ({ n, edges: [...combinations(range(n), 2)] });
const estimateOf = (...costs) => JSON.parse(JSON.stringify(estimateMean(costs.map(parseRational))));

describe("the expectation by merging states", () => {
  test.each(BUILT_IN_ALGORITHMS.filter(isReference))("equals the mean over all orders for $name", (algorithm) => {
    const graphs = fc.constantFrom(complete(4), { n: 4, edges: [...complete(3).edges, [1, 0], [2, 3], [3, 2]] });
    const weights = fc.array(
      fc.nat(3).map((weight) => Rational.of(weight)),
      { minLength: 6, maxLength: 6 },
    );
    fc.assert(
      fc.property(fc.record({ graph: graphs, predicted: weights, actual: weights }), (instance) => {
        expect(mergedExpectation(algorithm, instance)).toEqual(replayedExpectation(algorithm, instance));
      }),
      { seed: 1, numRuns: 15 },
    );
  });

  test("reaches K6: when every edge looks cheap, each is accepted as often as any other", () => {
    const actual = range(15).map((edge) => Rational.of(edge * edge));
    const instance = { graph: complete(6), predicted: actual.map(() => Rational.of(1000)), actual };
    expect(mergedExpectation(gftp, instance)).toEqual(Rational.of(1015 * 5, 15));
  });

  test("calls a run that ends without a tree a fault", () => {
    const idle = reference({ ...ftp, name: "idle", arrive: (_forecast, memory) => ({ accepted: false, memory }) });
    const instance = { graph: complete(2), predicted: [Rational.ONE], actual: [Rational.ONE] };
    expect(() => mergedExpectation(idle, instance)).toThrow("idle returned no spanning tree");
  });
});

describe("an estimate", () => {
  test("is Student's interval, rounded outwards", () => {
    // The standard error is √2, and t is 2.776 for four degrees of freedom.
    expect(estimateOf("6", "8", "10", "12", "14")).toEqual({ mean: "10", low: "6", high: "14" });
    expect(estimateOf("100", "102")).toEqual({ mean: "101", low: "88", high: "114" });
  });

  test("never goes below zero, and has no width when all costs agree", () => {
    expect(estimateOf("0", "2").low).toBe("0");
    expect(estimateOf("1/3", "1/3")).toEqual({ mean: "1/3", low: "1/3", high: "1/3" });
  });

  test.each(["e300", "e-300"])("works at the scale 1%s", (scale) => {
    const { low, high } = estimateMean([`100${scale}`, `102${scale}`].map(parseRational));
    expect([low, high]).toEqual([`88${scale}`, `114${scale}`].map(parseRational));
  });

  test("covers the true mean about 95 times in 100", () => {
    const pick = picksFrom(seededRandom(1));
    const covered = range(1000).filter(() => {
      const { low, high } = estimateMean(range(20).map(() => Rational.of(pick(101))));
      return low.lte(Rational.of(50)) && high.gte(Rational.of(50));
    });
    expect(covered.length).toBeGreaterThan(930);
    expect(covered.length).toBeLessThan(980);
  });
});

test.each([
  ["2/3", "0.66", "0.67", "0.67"],
  ["1000", "1000", "1000", "1000"],
  ["994", "990", "990", "1000"],
  ["0.0101", "0.01", "0.01", "0.011"],
])("%s rounds to two digits as %s, %s and %s", (text, ...expected) => {
  const value = parseRational(text);
  expect([roundDown, roundToNearest, roundUp].map((round) => `${round(value, lastPlace(value, 2))}`)).toEqual(expected);
});

test.each([
  [[0, 1, 2], undefined],
  [[0, 1, 3], "the accepted edges join only 3 of the 4 vertices"],
  [[0, 0, 1], "the accepted edges join only 3 of the 4 vertices"],
  [[0, 1, 2, 3], "the accepted edges contain a cycle: there are 4, and a spanning tree has 3"],
  [[0, 1, 6], "edge 6 was accepted, but the graph has no such edge"],
])("the referee's answer to the edges %j of K4 is: %s", (edges, answer) => {
  expect(objection(complete(4), edges)).toBe(answer);
});
