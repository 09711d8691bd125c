import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitraryInstance, instances, outcomesOf } from "../../../generators/index.ts";
import { clippingOf } from "../../../spec/random-order/clipping.ts";
import { failureModes } from "../../../src/claims/failure-modes.ts";
import { loadHighs } from "../../../src/engines/solver/highs.ts";
import { Space } from "../../../src/engines/tracing/space.ts";
import { Substitution } from "../../../src/engines/tracing/substitute.ts";
import { formOf } from "../../../src/engines/tracing/symbolic-weight.ts";
import { following, subjectsOf } from "../../../src/engines/walk.ts";
import { all, any, atMost, equal, eta, eta2, fact, not, opt, Rational, total } from "../../../src/index.ts";
import { rejectCommitted } from "../../../src/problem/algorithms/rejecting.ts";
import { instanceOf } from "../../../src/problem/instance.ts";
import { exact } from "../../../src/problem/numbers/arithmetic.ts";
import { Cell } from "../../../src/search/concolic/cell.ts";
import { CellProgram } from "../../../src/search/concolic/cell-program.ts";

const values = Array.from({ length: 30 }, (_, index) => Rational.of(index + 1));
const cases = arbitraryInstance({ maxVertices: 5, values }).map(({ graph, predicted, actual, order }) => {
  return { shape: graph, weights: [...predicted, ...actual], order, tieBreaks: [] };
});
const cellOf = (found) => new Cell(new Space(found.weights.length), found);

test("other weights in a cell take the same path", () => {
  const domain = outcomesOf(rejectCommitted);
  let inside = 0;
  fc.assert(
    fc.property(cases, fc.nat(), fc.constantFrom(...values), (found, position, value) => {
      const cell = cellOf(found);
      const { tree } = cell.follow(domain, 0, (outcome) => outcome);
      // Distinct fractions rule out ties, at which a run may choose.
      const weights = found.weights
        .with(position % found.weights.length, value)
        .map((w, i) => w.add(Rational.of(i, 100)));
      const point = new Substitution(weights);
      if (![...cell.conditions].every((atom) => point.satisfies(atom))) return;
      inside++;
      const [outcome] = subjectsOf(domain, { ...found, weights }, following([]));
      expect(outcome.tree.toArray()).toEqual(tree.toArray());
    }),
    { seed: 1, numRuns: 200 },
  );
  expect(inside).toBeGreaterThan(50);
});

test.each([
  ["η", eta],
  ["η₂", eta2],
  ["OPT", opt],
  ["Σ w′", (instance) => total(clippingOf(instance).clipped)],
])("the program's bound on ±%s is exact at the cell's point, and safe at its optimum", async (_, measure) => {
  const highs = await loadHighs();
  fc.assert(
    fc.property(cases, fc.constantFrom(1, -1), fc.boolean(), (found, sign, isPinned) => {
      const cell = cellOf(found);
      const form = cell.follow(instances(), 0, (instance) => formOf(measure(instance).scale(sign)));
      const program = new CellProgram(cell);
      for (const [index, variable] of cell.space.variables.entries()) {
        const weight = found.weights[index].approximate();
        program.requireAtLeast(formOf(variable), isPinned ? weight : 1);
        program.requireAtMost(formOf(variable), isPinned ? weight : 30);
      }
      const goal = program.below([form]);
      const point = program.exactPoint(highs, goal);
      const valueAt = (weights) => exact(measure(instanceOf(found.shape, weights))).scale(sign);
      expect(point[goal].gte(valueAt(found.weights))).toBe(true);
      expect(point[goal].lte(valueAt(point.slice(0, found.weights.length)))).toBe(true);
    }),
    { seed: 2, numRuns: 30 },
  );
});

test("a formula's leads say how far each way of failing has got", () => {
  const [one, two, five] = [1, 2, 5].map((value) => Rational.of(value));
  const margins = (formula) => failureModes(formula, exact).map(({ margin }) => margin?.toString());
  expect(margins(all(atMost(one, two), equal(two, five)))).toEqual(["-1", "-3", "3"]);
  expect(margins(any(atMost(one, two), all(atMost(one, five), atMost(five, one))))).toEqual(["-1"]);
  expect(margins(not(equal(two, five)))).toEqual(["-3"]);
  expect(margins(any(fact(false, "no"), atMost(five, one)))).toEqual(["4"]);
  expect(margins(any(fact(true, "yes"), atMost(five, one)))).toEqual([]);
  expect(margins(fact(false, "no"))).toEqual([undefined]);
});
