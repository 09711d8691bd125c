import type { Ends, Graph } from "../../src/problem/graphs/graph.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import { range } from "../../src/support/lists.ts";
import { type Construction, requirePositive, requireWhole } from "./construction.ts";

/** No simple graph on fewer has two spanning trees without a common edge. */
export const FEWEST_FOR_TWO_TREES = 4;

export interface TwoTreeParameters {
  readonly n: number;
  /** Every edge of the first tree is predicted this much too low, and every edge of the second this much too high. */
  readonly k: Weight;
  /** How much higher the second tree is predicted than the first. */
  readonly gap: Weight;
}

/** Two spanning trees without a common edge. The first n − 1 edges are one of them, a path. */
export function twoTreeGraph(n: number): Graph {
  requireWhole("n", n, FEWEST_FOR_TWO_TREES);
  const path = range(n - 1).map((u): Ends => [u, u + 1]);
  return { n, edges: [...path, [0, 3], ...range(n - 2).map((u): Ends => [u, u + 2])] };
}

/**
 * The predictions favour the wrong one of two trees, and its edges arrive first. With a small gap, FtP and GFtP lose
 * nearly 2η. With a gap just above k, no arrival looks like a reason to swap or reject, and they lose nearly η in
 * every order.
 */
export function twoTrees({ n, k, gap }: TwoTreeParameters): Construction {
  requirePositive("k", k);
  requirePositive("the gap", gap);
  const graph = twoTreeGraph(n);
  const favoured = k.add(Rational.ONE);
  const byTree = (first: Weight, second: Weight) => graph.edges.map((_, edge) => (edge < n - 1 ? first : second));
  return {
    graph,
    predicted: byTree(favoured, favoured.add(gap)),
    actual: byTree(favoured.add(k), gap.add(Rational.ONE)),
    names: range(n).map((vertex) => `v${vertex + 1}`),
    order: range(graph.edges.length),
  };
}
