import fc from "fast-check";
import { expect, test } from "vitest";
import { instances } from "../../generators/index.ts";
import { claim, witnessFormula } from "../../src/claims/claim.ts";
import { isTrue, violationOf } from "../../src/claims/evaluate.ts";
import { all, any, atMost, equal, fact, implies, lessThan, not } from "../../src/claims/formula.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import { rationals } from "../helpers/graphs.ts";

const [one, two] = rationals(1, 2);
const [yes, no] = [fact(true, "yes"), fact(false, "no")];

/** A formula, with its truth by JavaScript's own operators. */
const { formulas } = fc.letrec((tie) => ({
  formulas: fc.oneof(
    { maxDepth: 3 },
    fc
      .tuple(fc.nat(2), fc.nat(2), fc.nat(2))
      .map(([a, b, relation]) => [
        [atMost, lessThan, equal][relation](Rational.of(a), Rational.of(b)),
        [a <= b, a < b, a === b][relation],
      ]),
    tie("formulas").map(([part, truth]) => [not(part), !truth]),
    fc
      .tuple(tie("formulas"), tie("formulas"), fc.nat(2))
      .map(([[p, a], [q, b], connective]) => [
        [all, any, implies][connective](p, q),
        [a && b, a || b, !a || b][connective],
      ]),
  ),
}));

test("formulas mean what they say, and a violation's two sides really break its relation", () => {
  fc.assert(
    fc.property(formulas, ([formula, truth]) => {
      expect(isTrue(formula)).toBe(truth);
      const { left, relation, right } = violationOf(truth ? not(formula) : formula).sides;
      expect({ "≤": left.lte(right), "<": left.lt(right), "=": left.eq(right), "≠": !left.eq(right) }[relation]).toBe(
        false,
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  [all(yes, [atMost(two, one, "first"), no]), "first"],
  [implies(yes, lessThan(one, one)), "1 < 1"],
  [not(yes), "not (yes)"],
  [not(atMost(one, two)), "2 < 1"],
  [not(equal(one, one, "same")), "not (same)"],
  [not(any(no, yes)), "not (yes)"],
  [any(), "there is at least one alternative"],
])("violation %# names the part that failed", (formula, expected) => {
  expect(isTrue(formula)).toBe(false);
  expect(violationOf(formula).expected).toBe(expected);
});

test("anything but a formula is an error, never a pass", () => {
  for (const value of [true, undefined, all(true)]) expect(() => isTrue(value)).toThrow("must return a formula");
  expect(() => fact(1, "truthy")).toThrow("needs true or false");
});

test("a claim has defaults, an id that can name a file, and witnesses of either form", () => {
  const definition = { id: "my-claim", source: "", statement: "", forAll: instances(), holds: () => yes };
  expect(claim(definition)).toMatchObject({ witnesses: {}, expected: "holds", ignoresLabels: false });
  expect(() => claim({ ...definition, id: "../up" })).toThrow("a claim's id");
  expect([witnessFormula("no", () => false, null), witnessFormula("other", () => yes, null)]).toEqual([no, yes]);
});
