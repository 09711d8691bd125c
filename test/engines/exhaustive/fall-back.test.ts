import { expect, test, vi } from "vitest";
import { all, atMost, fact, lessThan } from "../../../src/claims/formula.ts";
import { searchUnit } from "../../../src/engines/exhaustive/search-unit.ts";
import { Budget } from "../../../src/engines/exhaustive/table/budget.ts";
import { TableSweep } from "../../../src/engines/exhaustive/table/table-sweep.ts";
import { exact } from "../../../src/problem/numbers/arithmetic.ts";
import { Rational } from "../../../src/problem/numbers/rational.ts";
import { cached, range } from "../../../src/support/lists.ts";
import { claimOn, gridRegion, weightsDomain } from "./support.ts";

const upTo = (count) => range(count).map((value) => value + 1);
const PAIRS = gridRegion(upTo(5), upTo(5));

/** The first weighting on which the claim fails, and whether the table found it. */
function search(holds, region = PAIRS, { model, budget } = {}) {
  const domain = weightsDomain(model);
  const table = new TableSweep(domain, region, budget);
  let byTable = true;
  const sweep = (batch, answers) => (byTable = table.sweep(batch, answers));
  const [{ failure, undecided }] = searchUnit([claimOn(domain, holds)], region, 0, { sweep });
  expect(undecided).toBeUndefined();
  return { failing: failure?.weights.join(), byTable };
}

const aAtMostB = ([a, b]) => atMost(a, b);

test.each([
  [2n ** 49n, true],
  [2n ** 53n, false],
  [10n ** 400n, false],
])("weights near %d stay exact", (large, byTable) => {
  const values = range(4).map((step) => large + BigInt(step));
  expect(search(aAtMostB, gridRegion(values, values))).toEqual({ failing: `${large + 1n},${large}`, byTable });
});

test("sums that floats would round go to rationals, in goals and in guards, even if the code catches", () => {
  // As floats, the two sides are equal.
  const sides = ([a, b]) => [
    a.scale(2n ** 60n).add(a),
    a
      .scale(2n ** 60n)
      .add(b)
      .add(b)
      .sub(a.scale(1, 2n ** 60n)),
  ];
  const caught = (weights) => {
    try {
      const [left, right] = sides(weights);
      return fact(left.lte(right), "left ≤ right");
    } catch {
      return all();
    }
  };
  for (const holds of [(weights) => atMost(...sides(weights)), caught]) {
    expect(search(holds)).toEqual({ failing: "2,1", byTable: false });
  }
});

test("a grid with 0 is not traced, as symbolic weights are positive", () => {
  const positive = ([a]) => lessThan(Rational.ZERO, a);
  expect(search(positive, gridRegion(range(5), range(5)))).toEqual({ failing: "0,0", byTable: false });
});

test("code that reads a weight's value is run on rationals", () => {
  const holds = ([a, b]) => fact(exact(a).times(exact(b)).lt(Rational.of(12)), "ab < 12");
  expect(search(holds)).toEqual({ failing: "3,4", byTable: false });
});

test("a claim that remembers a comparison does not carry it over to other weightings", () => {
  const memo = new WeakMap();
  const isSorted = (view) => cached(memo, view, () => view.a.lte(view.b));
  // Only sorted pairs reach the first state, where the comparison is first made.
  const model = ([a, b]) => {
    const view = { a, b };
    return { start: () => (a.lte(b) ? "sorted" : "other"), subject: () => view };
  };
  expect(search((view) => fact(isSorted(view), "sorted"), PAIRS, { model })).toEqual({ failing: "2,1", byTable: true });
});

test.each([
  ["another comparison", (a, b) => a.add(a).lte(b)],
  ["none", () => true],
])("code that makes %s when it is run again is run on rationals", (_name, later) => {
  let runs = 0;
  const model = ([a, b]) => ({ start: () => (runs++ === 0 ? a.lte(b) : later(a, b)) });
  expect(search(aAtMostB, PAIRS, { model })).toEqual({ failing: "2,1", byTable: false });
});

test("states that form a cycle are each visited once", () => {
  const model = () => ({ start: () => 0, next: (state) => 1 - state });
  expect(search(() => all(), PAIRS, { model })).toEqual({ failing: undefined, byTable: false });
});

test("a run that forks without end is not followed", () => {
  const holds = ([a, b]) => {
    for (let step = 1; step < 1200; step++) a.lte(b.scale(step));
    return atMost(a, b);
  };
  expect(search(holds)).toEqual({ failing: "2,1", byTable: false });
});

test("a table is dropped if each weighting has a path of its own", () => {
  const bisected = (weight) => {
    let value = 0;
    for (let bit = 64; bit >= 1; bit /= 2) if (weight.gte(Rational.of(value + bit))) value += bit;
    return value;
  };
  const holds = ([a, b]) => fact(bisected(a) * bisected(b) < 6400, "ab < 6400");
  expect(search(holds, gridRegion(upTo(80), upTo(80)))).toEqual({ failing: "80,80", byTable: false });
});

test("a table is dropped if one block overfills it", () => {
  const model = () => ({ start: () => 0, next: (state) => (state < 100 ? state + 1 : undefined) });
  const holds = ([a, b]) => lessThan(a.add(b), Rational.of(10));
  expect(search(holds, PAIRS, { model })).toEqual({ failing: "5,5", byTable: true });
  expect(search(holds, PAIRS, { model, budget: new Budget(50) })).toEqual({ failing: "5,5", byTable: false });
});

test("a table that earlier blocks have filled is emptied, and goes on", () => {
  // Each block of 2,048 weightings has one value of a, and 100 states of its own.
  const model = ([a]) => ({
    start: () => 1000 * upTo(4).find((value) => a.lte(Rational.of(value))),
    next: (state) => (state % 1000 < 100 ? state + 1 : undefined),
  });
  const holds = ([a, b]) => lessThan(a.add(b), Rational.of(2050));
  const budget = new Budget(1000);
  const emptied = vi.spyOn(budget, "emptied");
  expect(search(holds, gridRegion(upTo(4), upTo(2048)), { model, budget })).toEqual({
    failing: "2,2048",
    byTable: true,
  });
  expect(emptied).toHaveBeenCalledTimes(2);
});
