import { expect, test } from "vitest";
import { connectedGraphs, spanningTrees, tieBreaks, weightings } from "../../generators/index.ts";
import { everyWay } from "../../src/problem/choices/every-way.ts";
import { defaultTieBreaks } from "../../src/problem/choices/tie-breaks.ts";
import { cost } from "../../src/problem/measures/costs.ts";
import { minimumTreeCost } from "../../src/problem/measures/extrema.ts";
import { graphOf, rationals } from "../helpers/graphs.ts";
import { smallInstances } from "../helpers/small-instances.ts";

test("every way through a program is taken once, defaults first", () => {
  expect([...everyWay((pick) => (pick(3) === 1 ? `b${pick(2)}` : "a"))]).toEqual(["a", "b0", "b1", "a"]);
  expect([...everyWay(() => "only")]).toEqual(["only"]);
});

test("every minimum tree appears exactly once, with Kruskal's first", () => {
  const listed = [...connectedGraphs(4), graphOf("0-1 1-0 1-2 0-2")].flatMap((graph) =>
    Array.from(weightings(graph.edges.length, rationals(1, 2, 3)), (predicted) => ({ graph, predicted })),
  );
  for (const { graph, predicted } of [
    ...listed,
    ...smallInstances(40, { maxVertices: 6, maxEdges: 10, weightKinds: ["ties"] }),
  ]) {
    const least = minimumTreeCost(graph, predicted);
    const minimal = spanningTrees(graph).filter((tree) => cost(predicted, tree).eq(least));
    const chosen = [...tieBreaks((choices) => choices.anyMinimumTree(graph, predicted).key)];
    expect(chosen[0]).toBe(defaultTieBreaks.anyMinimumTree(graph, predicted).key);
    expect(chosen.sort()).toEqual(minimal.map(({ key }) => key).sort());
  }
});

test("every tied edge is offered, with the default rank's first", () => {
  const weights = rationals(1, 3, 1, 3, 2, 0);
  const edges = [3, 0, 4, 1, 2];
  expect([...tieBreaks((choices) => choices.anyHeaviest(edges, weights))]).toEqual([3, 1]);
  expect([...tieBreaks((choices) => choices.anyLightest(edges, weights))]).toEqual([0, 2]);
  expect([defaultTieBreaks.anyHeaviest(edges, weights), defaultTieBreaks.anyLightest(edges, weights)]).toEqual([3, 0]);
  expect(() => defaultTieBreaks.anyOf([])).toThrow("no option");
});
