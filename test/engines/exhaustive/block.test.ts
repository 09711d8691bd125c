import fc from "fast-check";
import { expect, test } from "vitest";
import { Block } from "../../../src/engines/exhaustive/table/block.ts";
import { Budget } from "../../../src/engines/exhaustive/table/budget.ts";
import { hasLane } from "../../../src/engines/exhaustive/table/lanes.ts";
import { Space } from "../../../src/engines/tracing/space.ts";
import { formOf } from "../../../src/engines/tracing/symbolic-weight.ts";
import { minimumTreeCost, sumOfLargest } from "../../../src/problem/measures/extrema.ts";
import { Rational } from "../../../src/problem/numbers/rational.ts";
import { range } from "../../../src/support/lists.ts";
import { graphOf, K4, rationals } from "../../helpers/graphs.ts";
import { allWeightings } from "./support.ts";

const GRID = [rationals("1/2", 1, 2), rationals(1, "4/3", 3), rationals(1, 2, 3), rationals(1, 2, 5)];
const WEIGHTINGS = allWeightings(GRID);
const GRAPHS = ["0-1 1-2 2-3 3-4 0-4 1-3", "0-1 0-1 1-2 0-2 2-2 2-3", "3-0 3-1 3-2 0-1 4-2 4-0"].map(graphOf);

/** Functions of the weights, which run on both kinds. */
const { term } = fc.letrec((tie) => {
  const terms = (count) => fc.array(tie("term"), { minLength: count, maxLength: count });
  const over = (parts, weights) => parts.map((part) => part(weights));
  return {
    term: fc.oneof(
      { maxDepth: 2 },
      fc.nat(3).map((index) => (weights) => weights[index]),
      fc.nat(5).map((halves) => () => Rational.of(halves, 2)),
      terms(2).map((parts) => (weights) => parts[0](weights).sub(parts[1](weights)).abs()),
      fc.tuple(tie("term"), fc.integer({ min: -3, max: 3 })).map(
        ([part, k]) =>
          (weights) =>
            part(weights).scale(k, 3),
      ),
      fc.tuple(terms(4), fc.nat(4)).map(
        ([parts, count]) =>
          (weights) =>
            sumOfLargest(count, over(parts, weights)),
      ),
      fc.tuple(terms(6), fc.constantFrom(K4, ...GRAPHS)).map(
        ([parts, graph]) =>
          (weights) =>
            minimumTreeCost(graph, over(parts, weights)),
      ),
    ),
  };
});

test("a block compares nested maxima as rationals do, on a few lanes and then on all", () => {
  const space = new Space(GRID.length);
  const block = new Block(GRID, new Budget());
  let mixed = 0;
  const property = fc.property(term, term, fc.boolean(), fc.nat(80), (low, high, strict, pivot) => {
    const gaps = WEIGHTINGS.map((weights) => high(weights).sub(low(weights)));
    // Shifting by a value that occurs makes sure of ties.
    const shift = gaps[pivot];
    const atom = space.atom(formOf(high(space.variables).sub(low(space.variables)).sub(shift)), strict);
    if (typeof atom === "boolean") return;
    block.load(WEIGHTINGS.length, (weight, values, column) => {
      column.set(WEIGHTINGS.map((weights) => values[GRID[weight].indexOf(weights[weight])]));
    });
    const truths = gaps.map((gap) => (strict ? gap.gt(shift) : gap.gte(shift)));
    for (const span of [
      { from: 1, to: 2 },
      { from: 0, to: 3 },
    ]) {
      const mask = block.mask(atom, span);
      const within = (list) => list.slice(32 * span.from, 32 * span.to);
      expect(within(range(truths.length).map((lane) => hasLane(mask, lane)))).toEqual(within(truths));
    }
    if (new Set(truths).size === 2) mixed++;
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
  expect(mixed).toBeGreaterThan(60);
});
