import fc from "fast-check";
import { expect, test } from "vitest";
import { parameterDomain } from "../../../generators/index.ts";
import { shrink } from "../../../src/engines/shrink.ts";
import { claim, lessThan, Rational } from "../../../src/index.ts";
import { InputError } from "../../../src/support/errors.ts";

const { of, ONE } = Rational;
const SETTINGS = { profile: "default", seed: 1 };

const family = {
  family: "a test family",
  integers: {
    l: { symbol: "ℓ", from: 1, upTo: { quick: 1, default: 2, deep: 3 }, sampledUpTo: 30 },
    j: { from: 4, upTo: { quick: 4, default: 5, deep: 5 } },
  },
  reals: {
    grid: { k: [of(1), of(2)], delta: [of(1, 2), of(3)] },
    range: "k > 0 and 0 < δ < 1",
    isInRange: ({ delta }) => delta.lt(ONE),
  },
  build: ({ k, l }) => ({ product: k.scale(l) }),
};
const domain = parameterDomain(family);
const { inputs } = domain;

test("a scope has a region for each combination of integers, whatever graphs and weights were asked for", () => {
  const scope = inputs.enumerate("symbolic", { ...SETTINGS, maxVertices: 2, weights: [ONE], graphs: [] }, false);
  expect(scope.regions.map(({ name }) => name)).toEqual(["l1j4", "l1j5", "l2j4", "l2j5"]);
  expect(scope.description).toBe("a test family, ℓ = 1…2, j = 4…5, all positive reals with k > 0 and 0 < δ < 1");
  expect(inputs.enumerate("exhaustive", { ...SETTINGS, profile: "quick" }, false).description).toBe(
    "a test family, ℓ = 1, j = 4, k ∈ {1,2}, delta ∈ {0.5,3}, within k > 0 and 0 < δ < 1",
  );
});

test("a real that is not positive is refused, since no proof would cover it", () => {
  const reals = { grid: { k: [of(0), ONE] }, range: "0 ≤ k" };
  expect(() => parameterDomain({ ...family, reals })).toThrow("the grid of k has 0");
});

test("there is no proof without reals, or with a product of two", () => {
  const scopeOf = (reals) => parameterDomain({ ...family, reals }).inputs.enumerate("symbolic", SETTINGS, false);
  expect(scopeOf(undefined).inapplicable).toMatch(/no real parameter/);
  expect(scopeOf({ ...family.reals, nonLinear: true }).inapplicable).toMatch(/not linear/);
});

test("a member out of range has no state", () => {
  expect(domain.model({ l: 1, j: 4 }, [ONE, of(3)]).start()).toBeUndefined();
  expect(domain.model({ l: 3, j: 4 }, [of(2), of(1, 2)]).start()).toMatchObject({ l: 3, k: of(2), product: of(6) });
});

test("samples are in range, go beyond the listed scope, and survive being stored", () => {
  const members = fc.sample(inputs.sample(SETTINGS).arbitrary, { seed: 1, numRuns: 200 });
  expect(members.every(({ weights: [k, delta] }) => k.sign() > 0 && delta.sign() > 0 && delta.lt(ONE))).toBe(true);
  expect(Math.max(...members.map(({ shape }) => shape.l))).toBe(30);
  for (const member of members)
    expect(inputs.restore(JSON.parse(JSON.stringify(inputs.store(member))))).toEqual(member);
});

test("a failing member shrinks to the simplest that fails", () => {
  const small = claim({
    id: "small",
    forAll: domain,
    holds: ({ l, k }) => lessThan(of(Math.min(l, 7)).times(k), of(35)),
  });
  const found = { shape: { l: 29, j: 5 }, weights: [of(10 ** 6 + 1, 3), of(2, 7)], order: [], tieBreaks: [] };
  const { parameters } = inputs.store(shrink(small, found));
  expect(parameters).toEqual({ l: 1, j: 4, k: "40", delta: "0.5" });
});

const GOOD = { l: 2, j: 4, k: "3", delta: "1/2" };

test.each([
  [undefined, 'the parameter "l" must be a whole number from 1 to 30'],
  [{ ...GOOD, l: 1e9 }, 'the parameter "l" must be a whole number from 1 to 30'],
  [{ ...GOOD, j: "4" }, 'the parameter "j" must be a whole number from 4 to 5'],
  [{ ...GOOD, k: 3 }, 'the parameter "k" must be a positive number in a string, such as "1/2"'],
  [{ ...GOOD, k: "0" }, 'the parameter "k" must be a positive number in a string, such as "1/2"'],
  [{ ...GOOD, delta: "1" }, "the parameters must satisfy k > 0 and 0 < δ < 1"],
])("the stored parameters %j are refused", (parameters, message) => {
  expect(() => inputs.restore({ parameters })).toThrow(new InputError(message));
});
