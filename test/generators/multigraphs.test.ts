import { describe, expect, test } from "vitest";
import { labellings } from "../../generators/enumerators/labellings.ts";
import { hardInstances } from "../../generators/families/hard-instances.ts";
import { hubWidth } from "../../generators/families/lift.ts";
import { liftings } from "../../generators/families/lifts.ts";
import { twoTrees } from "../../generators/families/two-trees.ts";
import { connectedMultigraphs, lift, toOrderedInstance } from "../../generators/index.ts";
import { drawGadget } from "../../generators/sampling/draw-gadget.ts";
import { simplerGraphs } from "../../generators/shrinking/graph-steps.ts";
import { checkedInstance } from "../../generators/validity.ts";
import { mergedExpectation } from "../../src/engines/steps/merged-expectation.ts";
import { eta, ftp, gftp, opt, Rational, trueCost } from "../../src/index.ts";
import { rejectCautious, rejectCommitted, rejectEager } from "../../src/problem/algorithms/rejecting.ts";
import { picksFrom, seededRandom } from "../../src/problem/choices/random-picks.ts";
import { hasParallelEdges } from "../../src/problem/graphs/bundles.ts";
import { isConnected } from "../../src/problem/graphs/forests.ts";
import { graphName, parseGraph } from "../../src/problem/graphs/graph-names.ts";
import { play } from "../../src/problem/runs/play.ts";
import { range } from "../../src/support/lists.ts";
import { graphOf, K4, rationals } from "../helpers/graphs.ts";

const loss = (algorithm, instance) => trueCost(instance, play(algorithm, instance, instance.order)).sub(opt(instance));
const ratio = (algorithm, instance) => loss(algorithm, instance).dividedBy(eta(instance)).approximate();

function bundle(predicted, actual) {
  const graph = { n: 2, edges: predicted.map(() => [0, 1]) };
  return { graph, predicted: rationals(...predicted), actual: rationals(...actual), order: range(predicted.length) };
}

const STAIRCASE = bundle([10, 1009, 2008, 3007], [1010, 2009, 3008, 4007]);

describe("connected multigraphs", () => {
  test("are counted as in OEIS A076864", () => {
    expect(range(7).map((edges) => connectedMultigraphs(edges + 1).length)).toEqual([1, 2, 5, 12, 33, 103, 333]);
  });

  test("are connected, have the edges asked for, and no two are isomorphic", () => {
    const graphs = connectedMultigraphs(4, 4);
    expect(graphs.every((graph) => isConnected(graph) && graph.edges.length === 4 && graph.n <= 4)).toBe(true);
    const leastName = (graph) =>
      labellings(graph)
        .map(({ edges }) => edges.join())
        .sort()[0];
    expect(new Set(graphs.map(leastName)).size).toBe(9);
  });

  test.each([0, 9, 2.5])("with %d edges are refused", (edges) => {
    expect(() => connectedMultigraphs(edges)).toThrow("1 to 8 edges");
  });

  test("are named by their edges, and read back", () => {
    expect(connectedMultigraphs(3, 3).map(graphName)).toEqual(["0-1,0-1,0-1", "0-1,0-1,0-2", "Bw"]);
    for (const graph of connectedMultigraphs(5)) expect(parseGraph(graphName(graph))).toEqual(graph);
    for (const text of ["0-1,1-1", "0-1,", "0-1 1-2", "0-1000"]) expect(() => parseGraph(text)).toThrow("not an edge");
  });

  test("shrink to multigraphs, while simple graphs stay simple", () => {
    expect([...simplerGraphs(graphOf("0-1 0-1 1-2 0-2"))].map(graphName)).toContain("0-1,0-1,1-0");
    expect([...simplerGraphs(K4)].some(hasParallelEdges)).toBe(false);
  });
});

describe("a lift", () => {
  test("turns a bundle into the fans of Theorem 6", () => {
    const { graph, predicted, names, order } = lift(bundle([5, 6, 7], [8, 9, 4]), { copies: 2 });
    expect(graph.edges.join(" ")).toBe("0,1 1,2 0,3 1,3 2,3 0,4 1,4 2,4");
    expect([predicted.join(), names.join(), order.join()]).toEqual([
      "1,1,5,6,7,5,6,7",
      "v1,v2,v3,z1,z2",
      "0,1,2,3,4,5,6,7",
    ]);
  });

  test("is simple, and loses in each copy what its gadget loses", () => {
    const pick = picksFrom(seededRandom(1));
    for (const graph of connectedMultigraphs(6).filter(({ n }) => n <= 4)) {
      const weights = () => graph.edges.map(() => Rational.of(1 + pick(6)));
      const gadget = { graph, predicted: weights(), actual: weights(), order: [3, 0, 5, 1, 4, 2] };
      const lifted = checkedInstance(toOrderedInstance(lift(gadget, { copies: 3 })));
      expect(hasParallelEdges(lifted.graph)).toBe(false);
      for (const algorithm of [ftp, gftp, rejectEager, rejectCommitted, rejectCautious]) {
        expect(loss(algorithm, lifted)).toEqual(loss(algorithm, gadget).scale(3));
      }
    }
  });

  test("adds no vertex to the copies of a drawn gadget", () => {
    const pick = picksFrom(seededRandom(1));
    for (const _ of range(50)) {
      const gadget = drawGadget(pick, { vertices: 4, edges: 10 });
      expect(lift(gadget, { copies: 2 }).graph.n).toBe(hubWidth(gadget.graph) + 6);
    }
  });

  test("of the staircase breaks OPT + 2η from seven copies on", () => {
    expect([6, 7].map((copies) => ratio(rejectEager, lift(STAIRCASE, { copies })) > 2)).toEqual([false, true]);
  });

  test("on two trees keeps a mean above OPT + η with one copy", () => {
    const lifted = liftings(bundle([10, 1010, 1009], [1010, 11, 2009]))[1](1);
    expect([lifted.graph.n, lifted.order.length]).toEqual([5, 9]);
    // The hub loses 3 · 999, and the bundle 1165.5.
    expect([mergedExpectation(rejectCautious, lifted).sub(opt(lifted)), eta(lifted)].join()).toBe("4162.5,4000");
  });

  test("refuses a hub that is too narrow, and no copies", () => {
    expect(() => lift(STAIRCASE, { copies: 1, hub: bundle([1], [1]) })).toThrow("needs 4 vertices, and has 2");
    expect(() => lift(STAIRCASE, { copies: 0 })).toThrow("at least 1");
  });
});

test("two disjoint trees make GFtP lose nearly 2η, or with a wide gap nearly η", () => {
  const onTwoTrees = (gap) => twoTrees({ n: 6, k: Rational.of(1000), gap: Rational.of(gap) });
  expect(hasParallelEdges(onTwoTrees(1).graph)).toBe(false);
  expect([1, 1001].map((gap) => ratio(gftp, onTwoTrees(gap)))).toEqual([1.999, 0.999]);
});

test("the known hard instances are as hard as they are said to be", () => {
  const all = hardInstances().map(checkedInstance);
  const simple = all.filter(({ graph }) => !hasParallelEdges(graph));
  const worst = (algorithm, instances) => Math.max(...instances.map((instance) => ratio(algorithm, instance)));
  expect([rejectEager, rejectCommitted].map((algorithm) => worst(algorithm, all))).toEqual([2.997, 2.4925]);
  expect([rejectEager, rejectCommitted].map((algorithm) => worst(algorithm, simple) > 2)).toEqual([true, true]);
  expect(worst(gftp, simple)).toBe(1.999999);
  expect(worst(rejectCautious, all)).toBeLessThanOrEqual(2);
});
