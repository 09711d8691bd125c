import { expect, test } from "vitest";
import { relationClaim } from "../../../spec/index.ts";
import { EdgeSet, ftp, kruskal } from "../../../src/index.ts";
import { check } from "../../../src/runner/check.ts";
import { cached } from "../../../src/support/lists.ts";

const following = (treeOf) => ({
  name: "mine",
  start(graph, predicted) {
    const tree = treeOf(graph, predicted);
    return (edge) => tree.has(edge);
  },
});
const againstFtp = async (algorithm, engine, graph = "Bw") =>
  (await check(relationClaim(ftp, algorithm), { engines: [engine], graphs: [graph] }))[0];

/** FtP, but for the inputs that `isFaulty` picks. FtP has made its comparisons first, so they add no fork. */
const faultyIf = (isFaulty) =>
  following((graph, predicted) => (isFaulty(predicted) ? EdgeSet.EMPTY : kruskal(graph, predicted)));

test.each(["exhaustive", "symbolic"])("comparisons remembered by weight hide no fault from %s", async (engine) => {
  const answers = new WeakMap();
  const mine = faultyIf(([a, b]) =>
    cached(
      cached(answers, a, () => new WeakMap()),
      b,
      () => a.gt(b),
    ),
  );
  expect((await againstFtp(mine, engine)).verdict).toBe("refuted");
});

test.each([
  ["exhaustive", { verdict: "refuted" }],
  ["symbolic", { verdict: "undecided", reason: "a weight was kept from an earlier run" }],
])("an answer that is kept while the predictions stay equal hides no fault from %s", async (engine, outcome) => {
  const byGraph = new Map();
  const mine = following((graph, predicted) => {
    const last = byGraph.get(`${graph.edges}`);
    const isCurrent = last?.predicted.every((weight, edge) => weight.eq(predicted[edge]));
    const isFaulty = isCurrent ? last.isFaulty : predicted[0].gt(predicted[1]);
    byGraph.set(`${graph.edges}`, { predicted, isFaulty });
    return isFaulty ? EdgeSet.EMPTY : kruskal(graph, predicted);
  });
  expect(await againstFtp(mine, engine)).toMatchObject(outcome);
});

test.each(["random", "exhaustive", "symbolic"])("a tree that is cached by graph alone fails %s", async (engine) => {
  const trees = new WeakMap();
  const mine = following((graph, predicted) => cached(trees, graph, () => kruskal(graph, predicted)));
  expect(["refuted", "undecided"]).toContain((await againstFtp(mine, engine, "Cr")).verdict);
});

test("a sound cache by graph is proved", async () => {
  const copies = new WeakMap();
  const copyOf = (graph) => cached(copies, graph, () => structuredClone(graph));
  const mine = following((graph, predicted) => kruskal(copyOf(graph), predicted));
  expect((await againstFtp(mine, "symbolic", "Cr")).verdict).toBe("proved");
});
