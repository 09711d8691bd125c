import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitraryTreePair, connectedGraphs } from "../../generators/index.ts";
import { treePath } from "../../src/problem/graphs/cycles.ts";
import { DisjointSets } from "../../src/problem/graphs/disjoint-sets.ts";
import { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import { isConnected, kruskal, ranked } from "../../src/problem/graphs/forests.ts";
import { spanningTrees } from "../../src/problem/graphs/spanning-trees.ts";
import { representatives, symmetries } from "../../src/problem/graphs/symmetries.ts";
import { objection } from "../../src/problem/runs/referee.ts";
import { range } from "../../src/support/lists.ts";
import { graphOf, K4, rationals, TRIANGLE } from "../helpers/graphs.ts";

test("edge sets behave as sets, across words", () => {
  const edges = fc.uniqueArray(fc.nat(95));
  const sorted = (list) => [...new Set(list)].sort((a, b) => a - b);
  fc.assert(
    fc.property(edges, edges, fc.nat(95), (a, b, edge) => {
      const [left, right] = [EdgeSet.of(a), EdgeSet.of(b)];
      for (const [set, members] of [
        [left.union(right), [...a, ...b]],
        [left.intersect(right), a.filter((one) => b.includes(one))],
        [left.minus(right), a.filter((one) => !b.includes(one))],
        [left.with(edge), [...a, edge]],
        [left.with(edge).without(edge), a.filter((one) => one !== edge)],
        [EdgeSet.all(edge), range(edge)],
      ]) {
        const list = sorted(members);
        expect([[...set], set.size, set.isEmpty, set.has(edge)]).toEqual([
          list,
          list.length,
          list.length === 0,
          list.includes(edge),
        ]);
        const same = `${list}` === `${sorted(a)}`;
        expect([set.equals(left), set.key === left.key]).toEqual([same, same]);
      }
    }),
    { seed: 1 },
  );
  expect(JSON.stringify(EdgeSet.of([31, 2]))).toBe("[2,31]");
});

test("disjoint sets agree with repainting", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(11), fc.nat(11)), { size: "medium" }), (pairs) => {
      const sets = new DisjointSets(12);
      let colours = range(12);
      return pairs.every(([u, v]) => {
        const [kept, repainted] = [colours[u], colours[v]];
        colours = colours.map((colour) => (colour === repainted ? kept : colour));
        return sets.join(u, v) === (kept !== repainted);
      });
    }),
    { seed: 1 },
  );
});

test("complete graphs have Cayley's number of spanning trees, and the referee accepts just those", () => {
  expect([2, 3, 4, 5].map((n) => spanningTrees(connectedGraphs(n).at(-1)).length)).toEqual([1, 3, 16, 125]);
  const subsets = range(64).map((bits) => range(6).filter((edge) => (bits >> edge) & 1));
  expect(subsets.filter((edges) => !objection(K4, edges)).sort()).toEqual(
    spanningTrees(K4).map((tree) => tree.toArray()),
  );
});

test("the referee says what is wrong", () => {
  expect(objection(TRIANGLE, [0])).toMatch("only 2 of the 3 vertices");
  expect(objection(TRIANGLE, [0, 1, 2])).toMatch("contain a cycle");
  expect(objection(TRIANGLE, [0, 3])).toMatch("no such edge");
  expect(objection(TRIANGLE, [0, 0])).toBeDefined();
});

test("an edge's tree path holds exactly the edges that it can replace", () => {
  fc.assert(
    fc.property(arbitraryTreePair({ maxVertices: 9 }), ({ graph, first }) => {
      for (const edge of graph.edges.keys()) {
        const replaceable = first.toArray().filter((other) => !objection(graph, first.without(other).with(edge)));
        expect(treePath(graph, first, edge).sort((a, b) => a - b)).toEqual(replaceable);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
  expect(treePath(graphOf("1-2 2-3 0-1 0-3"), EdgeSet.all(3), 3)).toEqual([2, 0, 1]);
  expect(() => treePath(TRIANGLE, EdgeSet.of([0]), 2)).toThrow("does not join");
});

test("ties rank by index", () => {
  expect(ranked(rationals(2, 1, 2, 1))).toEqual([1, 3, 0, 2]);
  expect(kruskal(TRIANGLE, rationals(2, 2, 1)).toArray()).toEqual([0, 2]);
  expect([isConnected(TRIANGLE), isConnected(graphOf("0-1 2-3"))]).toEqual([true, false]);
});

test("symmetries are counted right, and map trees to trees", () => {
  // The path, star, 4-cycle, paw, diamond and K₄.
  expect(connectedGraphs(4).map((graph) => symmetries(graph).length)).toEqual([2, 6, 8, 2, 4, 24]);
  expect(symmetries(graphOf("0-1 1-0 1-2"))).toEqual([
    [0, 1, 2],
    [1, 0, 2],
  ]);
  const multigraphs = ["0-1 0-1 0-1 0-1", "0-1 0-1 1-2 1-2", "0-1 0-1 1-2 0-2", Array(8).fill("0-1").join(" ")];
  expect(multigraphs.map((text) => new Set(symmetries(graphOf(text)).map(String)).size)).toEqual([24, 8, 4, 1]);
  for (const graph of connectedGraphs(5)) {
    const tree = spanningTrees(graph)[0].toArray();
    expect(
      symmetries(graph).filter((image) =>
        objection(
          graph,
          tree.map((edge) => image[edge]),
        ),
      ),
    ).toEqual([]);
  }
  const k6 = connectedGraphs(6).at(-1);
  expect(representatives(spanningTrees(k6), symmetries(k6))).toHaveLength(connectedGraphs(6, 5).length);
});
