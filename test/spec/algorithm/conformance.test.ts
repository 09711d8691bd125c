import fc from "fast-check";
import { expect, test } from "vitest";
import { connectedGraphs } from "../../../generators/enumerators/connected-graphs.ts";
import { couldDecide, firstDeviation } from "../../../src/engines/steps/conformance.ts";
import { EdgeSet, ftp, gftp, Rational } from "../../../src/index.ts";
import { everyWay } from "../../../src/problem/choices/every-way.ts";
import { TieBreaks } from "../../../src/problem/choices/tie-breaks.ts";
import { play } from "../../../src/problem/runs/play.ts";
import { range } from "../../../src/support/lists.ts";

const tiedWeights = (count) =>
  fc.array(
    fc.integer({ min: 1, max: 3 }).map((value) => Rational.of(value)),
    { minLength: count, maxLength: count },
  );

const runs = fc.constantFrom(...[3, 4, 5].flatMap((n) => [...connectedGraphs(n, 8)])).chain((graph) => {
  const count = graph.edges.length;
  const order = fc.shuffledSubarray(range(count), { minLength: count });
  return fc.record({ graph: fc.constant(graph), predicted: tiedWeights(count), actual: tiedWeights(count), order });
});

test.each([ftp, gftp])(
  "hindsight, and the rule for one step, agree with a list of all of $name's tie-breaks, on every set of decisions",
  (model) => {
    let withSeveralTrees = 0;
    const agrees = fc.property(runs, ({ order, ...instance }) => {
      const ways = everyWay((pick) => EdgeSet.of(play(model, instance, order, { choices: new TieBreaks(pick) })));
      const trees = [...new Map(Array.from(ways, (tree) => [tree.key, tree])).values()];
      if (trees.length > 1) withSeveralTrees++;
      for (let bits = 0; bits < 2 ** order.length; bits++) {
        const accepted = EdgeSet.of(order.filter((edge) => (bits >> edge) & 1));
        let possible = trees;
        const impossible = order.find((edge) => {
          possible = possible.filter((tree) => tree.has(edge) === accepted.has(edge));
          return possible.length === 0;
        });
        if (firstDeviation(model, instance, order, accepted) !== impossible) return false;
        if (bits % 5 !== 0 && impossible !== undefined) continue;
        const deviates = (edge, index) => {
          const unseen = EdgeSet.of(order.slice(index + 1));
          return !couldDecide(model, instance, accepted.minus(unseen), unseen, edge);
        };
        if (order.find(deviates) !== impossible) return false;
      }
      return true;
    });
    fc.assert(agrees, { seed: 1, numRuns: 600 });
    expect(withSeveralTrees).toBeGreaterThan(100);
  },
);

test("a run is judged even where the tied trees are past counting", () => {
  const edges = range(30).flatMap((v) => range(v).map((u) => [u, v]));
  const instance = {
    graph: { n: 30, edges },
    predicted: edges.map(() => Rational.ONE),
    actual: edges.map(() => Rational.of(2)),
  };
  const order = range(edges.length);
  const lastStar = EdgeSet.of(order.slice(-29));
  expect(firstDeviation(gftp, instance, order, lastStar)).toBeUndefined();
  expect(firstDeviation(gftp, instance, order, lastStar.without(434))).toBe(434);
});
