import fc from "fast-check";
import { expect, test } from "vitest";
import { canonicalForm } from "../../generators/enumerators/canonical-form.ts";
import { labellings } from "../../generators/enumerators/labellings.ts";
import { arbitraryGraph, connectedGraphs, orders, parseGraph6, tieBreaks, weightings } from "../../generators/index.ts";
import { isConnected } from "../../src/problem/graphs/forests.ts";
import { range } from "../../src/support/lists.ts";
import { rationals } from "../helpers/graphs.ts";

test("connected graphs are counted right up to 8 vertices", () => {
  expect(range(8).map((n) => connectedGraphs(n + 1).length)).toEqual([1, 1, 2, 6, 21, 112, 853, 11117]);
});

test("they are connected, come fewest edges first, and are the caller's own", () => {
  const graphs = connectedGraphs(6);
  const sizes = graphs.map(({ edges }) => edges.length);
  expect(graphs.every(isConnected)).toBe(true);
  expect(sizes).toEqual(sizes.toSorted((a, b) => a - b));
  graphs[50].edges.pop();
  expect(connectedGraphs(6)[50].edges).toHaveLength(sizes[50]);
});

test("a bound on edges leaves out the denser graphs and no others", () => {
  expect(connectedGraphs(6, 7)).toEqual(connectedGraphs(6).filter(({ edges }) => edges.length <= 7));
  expect(connectedGraphs(9, 8)).toHaveLength(47);
  expect(connectedGraphs(5, 3)).toEqual([]);
});

test.each([0, 10, 2.5])("graphs on %d vertices are refused", (n) => {
  expect(() => connectedGraphs(n)).toThrow("1 to 9 vertices");
});

test("the canonical form ignores the vertices' names", () => {
  const form = ({ n, edges }, names) => {
    const masks = range(n).fill(0);
    for (const [u, v] of edges) {
      masks[names[u]] |= 1 << names[v];
      masks[names[v]] |= 1 << names[u];
    }
    return canonicalForm(masks);
  };
  fc.assert(
    fc.property(
      arbitraryGraph({ minVertices: 9, maxVertices: 9 }),
      fc.shuffledSubarray(range(9), { minLength: 9 }),
      (graph, names) => {
        expect(form(graph, names)).toEqual(form(graph, range(9)));
      },
    ),
    { seed: 1 },
  );
});

test("labellings cover names, indices and ends", () => {
  expect(["A_", "Bo", "Bw"].map((name) => labellings(parseGraph6(name)).length)).toEqual([2, 3 * 2 * 4, 6 * 8]);
});

test("weightings, orders and tie-breaks come once each, in order", () => {
  expect([...weightings(2, rationals(2, 1, 2))].join(" ")).toBe("1,1 1,2 2,1 2,2");
  expect([...weightings(3, rationals(5))].join(" ")).toBe("5,5,5");
  expect([...orders(3)].join(" ")).toBe("0,1,2 0,2,1 1,0,2 1,2,0 2,0,1 2,1,0");
  expect([...tieBreaks((choices) => choices.anyHeaviest([0, 1, 2], rationals(2, 1, 2)))]).toEqual([2, 0]);
});
