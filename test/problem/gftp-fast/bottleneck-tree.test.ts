import { afterEach, describe, expect, test, vi } from "vitest";
import { BottleneckTree, CONTRACTED } from "../../../src/problem/algorithms/gftp-fast/bottleneck-tree.ts";
import { picksFrom, seededRandom, shuffled } from "../../../src/problem/choices/random-picks.ts";
import { range } from "../../../src/support/lists.ts";

/** A path whose edge i joins i and i + 1, with the edges ranked in the given order. */
function pathRanked(order) {
  const tree = new BottleneckTree(order.length + 1);
  for (const [rank, edge] of order.entries()) tree.link(edge, edge + 1, rank);
  return tree;
}

function expectTrueSizes(tree, n) {
  const sizes = new Map();
  for (const start of range(n)) {
    for (let vertex = 3 * start; ; vertex = tree.parent(vertex)) {
      sizes.set(vertex, (sizes.get(vertex) ?? 0) + 1);
      if (vertex === tree.root(vertex)) break;
    }
  }
  expect([...sizes.keys()].map((vertex) => tree.size(vertex))).toEqual([...sizes.values()]);
}

afterEach(() => vi.restoreAllMocks());

describe("the bottleneck tree", () => {
  test("keeps the subtree sizes that its time bound rests on", () => {
    const pick = picksFrom(seededRandom(1));
    const n = 150;
    const lift = vi.spyOn(BottleneckTree.prototype, "lift");
    const tree = pathRanked(shuffled(pick, range(n - 1)));
    for (let joined = 1; joined < n; ) {
      const [u, v] = [pick(n), pick(n)];
      if (tree.highestRank(u, v) === CONTRACTED) continue;
      tree.contract(u, v);
      joined++;
      expectTrueSizes(tree, n);
    }
    expect(lift).toHaveBeenCalled();
  });

  test("takes a logarithmic number of steps where contractions would otherwise build one long chain", () => {
    const n = 1024;
    const tree = pathRanked(range(n - 1));
    let steps = 0;
    tree.parent = (vertex) => {
      steps++;
      return BottleneckTree.prototype.parent.call(tree, vertex);
    };
    for (let vertex = 1; vertex < n; vertex++) {
      expect(tree.highestRank(vertex, vertex - 1)).toBe(vertex - 1);
      tree.contract(vertex, vertex - 1);
      expect(tree.highestRank(0, vertex)).toBe(CONTRACTED);
    }
    expect(steps / (3 * n)).toBeLessThan(Math.log2(n));
  });

  test("stops with an error between vertices that it does not join", () => {
    expect(() => new BottleneckTree(2).highestRank(0, 1)).toThrow("does not join vertices 0 and 1");
  });
});
