import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitraryInstance, blameExpectationsOf, orders, spanningTrees } from "../../generators/index.ts";
import { subjectsOf } from "../../src/engines/walk.ts";
import { blame, blamedFor, exchangePartners, gftp, largest, objection, Rational } from "../../src/index.ts";
import { defaultTieBreaks } from "../../src/problem/choices/tie-breaks.ts";
import { parseGraph6 } from "../../src/problem/graphs/graph6.ts";
import { Process } from "../../src/problem/runs/process.ts";

const weights = (...values) => values.map((value) => Rational.of(value));
const process = new Process(gftp, blame);

function notesAfter(instance, order, optimal) {
  const first = process.begin(instance, defaultTieBreaks);
  const start = optimal ? { ...first, notes: { ...first.notes, optimal, hybrid: optimal } } : first;
  return order.reduce((state, edge) => process.arrive(instance, state, edge, defaultTieBreaks), start).notes;
}

// T starts as {0, 1}, and T_OPT is {0, 2}.
const graph = {
  n: 3,
  edges: [
    [0, 1],
    [1, 2],
    [0, 2],
  ],
};
const triangle = (lastWeight) => ({ graph, predicted: weights(1, 2, 3), actual: weights(1, 9, lastWeight) });

test.each([
  { what: "a wrong tree edge that comes first is blamed with its partner", last: 2, order: [1, 2, 0], blamed: [1, 2] },
  { what: "an optimal edge that is swapped in is not blamed", last: 2, order: [2, 1, 0], blamed: [] },
  { what: "a wrong tree edge whose partner was rejected is blamed alone", last: 4, order: [2, 1, 0], blamed: [1] },
])("$what", ({ last, order, blamed }) => {
  expect(notesAfter(triangle(last), order).pairings.flatMap(blamedFor)).toEqual(blamed);
});

test("a wrong edge that is swapped in blames only its partner", () => {
  const instance = { graph, predicted: weights(1, 5, 6), actual: weights(1, 2, 4) };
  const { pairings, hybrid } = notesAfter(instance, [2, 0, 1]);
  expect(pairings.at(-1)).toEqual({ edge: 2, partner: 1, swapped: true, partnerRejected: false });
  expect(pairings.flatMap(blamedFor)).toEqual([1]);
  expect(hybrid.toArray()).toEqual([0, 2]);
});

test("β is offered every partner that Lemma 2 allows, for all pairs of trees of K₅", () => {
  const k5 = parseGraph6("D~{");
  const isTree = (edges) => objection(k5, edges) === undefined;
  const counts = new Set();
  for (const first of spanningTrees(k5)) {
    for (const second of spanningTrees(k5)) {
      for (const e1 of first.minus(second)) {
        const allowed = [...second.minus(first)].filter(
          (e2) => isTree(first.without(e1).with(e2)) && isTree(second.without(e2).with(e1)),
        );
        expect(exchangePartners(k5, first, second, e1).join()).toBe(allowed.join());
        counts.add(allowed.length);
      }
    }
  }
  expect([...counts].sort()).toEqual([1, 3]);
});

test("the merged mean is that of the full bookkeeping, played in every order", () => {
  const domain = blameExpectationsOf(gftp);
  // With one cycle, each edge has one possible partner. With distinct predictions there is no other choice either.
  const choiceless = arbitraryInstance({ maxVertices: 4, maxEdges: 4 }).filter(
    ({ graph, predicted }) => graph.edges.length === graph.n && new Set(predicted.map(String)).size === graph.n,
  );
  const agrees = (instance) => {
    const input = { shape: instance.graph, weights: [...instance.predicted, ...instance.actual], order: [] };
    const [subject] = subjectsOf(domain, input, () => 0);
    const means = spanningTrees(instance.graph).map((tree) => {
      const runs = [...orders(instance.graph.edges.length)].map((order) => notesAfter(instance, order, tree));
      return Rational.of(runs.flatMap(({ pairings }) => pairings.flatMap(blamedFor)).length, runs.length);
    });
    expect(subject.size).toEqual(largest(...means));
  };
  fc.assert(fc.property(choiceless, agrees), { seed: 1, numRuns: 30 });
});
