import { describe, expect, test } from "vitest";
import {
  againstFirstTree,
  anyStrategy,
  book,
  bookForecast,
  connectedGraphs,
  expectationsOf,
  fanAdversary,
  orders,
} from "../../generators/index.ts";
import { subjectsOf } from "../../src/engines/walk.ts";
import { eta, ftp, gftp, largest, objection, opt, Rational, smallest, total, trueCost } from "../../src/index.ts";
import { everyWay } from "../../src/problem/choices/every-way.ts";
import { TieBreaks } from "../../src/problem/choices/tie-breaks.ts";
import { epsilon } from "../../src/problem/measures/error-measures.ts";
import { play } from "../../src/problem/runs/play.ts";

const weights = (...values) => values.map((value) => Rational.of(value));
const costOf = (algorithm, instance, order) => trueCost(instance, play(algorithm, instance, order));
const graphOf = (...edges) => ({ n: Math.max(...edges.flat()) + 1, edges });
const TRIANGLE = graphOf([0, 1], [1, 2], [0, 2]);

/** By playing every order, so it shares nothing with the expectation that merges states. */
function meanCost(algorithm, instance) {
  const costs = [...orders(instance.graph.edges.length)].map((order) => costOf(algorithm, instance, order));
  return total(costs).scale(1, costs.length);
}

test("the triangle of §2.4", () => {
  const instance = { graph: TRIANGLE, predicted: weights(2, 3, 2), actual: weights(1, 1, 2) };
  const values = [opt(instance), eta(instance), ...[ftp, gftp].map((each) => costOf(each, instance, [0, 1, 2]))];
  expect(values.join()).toBe("2,3,3,2");
  expect(`${meanCost(gftp, instance)}`).toBe("8/3");
});

test("claims see the same mean on that triangle, where no tie-break is costlier", () => {
  const input = { shape: TRIANGLE, weights: weights(2, 3, 2, 1, 1, 2), order: [] };
  const [{ expected }] = subjectsOf(expectationsOf(gftp), input, () => 0);
  expect(`${expected}`).toBe("8/3");
});

test("Theorem 8 with k = 2, ℓ = 3 and δ = 1/2", () => {
  const parameters = { k: Rational.of(2), l: 3, delta: Rational.of(1, 2) };
  const { instance, expectedCost } = againstFirstTree(gftp, bookForecast(parameters), (tree) => book(parameters, tree));
  const ratio = expectedCost().dividedBy(opt(instance));
  expect([opt(instance), eta(instance), epsilon(instance), expectedCost(), ratio].join()).toBe("3.5,8,16/7,9.5,19/7");
  expect(meanCost(gftp, instance)).toEqual(expectedCost());

  const printedSlope = Rational.ONE.sub(parameters.delta.dividedBy(opt(instance)));
  expect(`${Rational.ONE.add(printedSlope.times(epsilon(instance)))}`).toBe("145/49");
});

describe.each([
  { k: 2, l: 1, count: 21, least: "3" },
  { k: 2, l: 2, count: 224, least: "6" },
  { k: 3, l: 1, count: 144, least: "5" },
])("Theorem 6 with k = $k and ℓ = $l", ({ k, l, count, least }) => {
  const strategy = anyStrategy();
  const plays = [...everyWay((pick) => fanAdversary(strategy, { k, l }, { choices: new TieBreaks(pick) }))];

  test(`has ${count} valid plays, and the best loses ${least}`, () => {
    expect(plays).toHaveLength(count);
    expect(`${smallest(...plays.map(({ instance, tree }) => trueCost(instance, tree).sub(opt(instance))))}`).toBe(
      least,
    );
  });

  test("they are the valid ones among all sequences of answers", () => {
    const answering = (pick) => ({ name: "any answers", start: () => () => pick(2) === 0 });
    const valid = [...everyWay((pick) => fanAdversary(answering(pick), { k, l }))].filter(
      ({ instance, tree }) => objection(instance.graph, tree) === undefined,
    );
    expect(valid.map(({ tree }) => tree.key)).toEqual(plays.map(({ tree }) => tree.key));
  });
});

test("the numbers of connected graphs", () => {
  expect([2, 3, 4, 5, 6].map((n) => [...connectedGraphs(n)].length)).toEqual([1, 2, 6, 21, 112]);
});

test.each([
  { name: "the triangle", graph: TRIANGLE, worst: "1" },
  { name: "the 4-cycle", graph: graphOf([0, 1], [1, 2], [2, 3], [3, 0]), worst: "1" },
  { name: "K₄ less an edge", graph: graphOf([0, 1], [1, 2], [2, 3], [3, 0], [0, 2]), worst: "4/3" },
  { name: "K₄", graph: graphOf([0, 1], [1, 2], [2, 3], [3, 0], [0, 2], [1, 3]), worst: "2" },
])("FtP's worst loss on $name is $worst η, with predictions of 2 and weights of 1, 2 or 3", ({ graph, worst }) => {
  const predicted = graph.edges.map(() => Rational.of(2));
  const ratios = everyWay((pick) => {
    const instance = { graph, predicted, actual: graph.edges.map(() => Rational.of(1 + pick(3))) };
    const tree = play(ftp, instance, [...graph.edges.keys()], { choices: new TieBreaks(pick) });
    return eta(instance).sign() === 0
      ? Rational.ZERO
      : trueCost(instance, tree).sub(opt(instance)).dividedBy(eta(instance));
  });
  expect(`${largest(...ratios)}`).toBe(worst);
});

test("GFtP can cost more than FtP, on a triangle with weights 1 and 2", () => {
  const excesses = everyWay((pick) => {
    const draw = () => TRIANGLE.edges.map(() => Rational.of(1 + pick(2)));
    const instance = { graph: TRIANGLE, predicted: draw(), actual: draw() };
    return costOf(gftp, instance, [...orders(3)][pick(6)]).sub(costOf(ftp, instance, [0, 1, 2]));
  });
  expect(`${largest(...excesses)}`).toBe("1");
});
