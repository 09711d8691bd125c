import type { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import { kruskal } from "../../src/problem/graphs/forests.ts";
import type { Ends } from "../../src/problem/graphs/graph.ts";
import type { Forecast } from "../../src/problem/instance.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import { InputError } from "../../src/support/errors.ts";
import { range } from "../../src/support/lists.ts";
import { type Construction, gapBelow, leastWhole, requirePositive, requireWhole } from "./construction.ts";

/** A book is an edge (u,v), its spine, with ℓ pages: vertices zᵢ that are joined to both u and v. */
export interface BookParameters {
  /** The error of every edge but the spine. */
  readonly k: Weight;
  readonly l: number;
  /** The spine's weight, at most 1. It is 1 in Theorem 5, which is the default, and below 1 in Theorem 8. */
  readonly delta?: Weight | undefined;
}

const SPINE = 0;

/** All pages' edges are predicted alike, so the algorithm must guess one edge of each page. */
export function bookForecast({ k, l, delta = Rational.ONE }: BookParameters): Forecast {
  requirePositive("k", k);
  requireWhole("ℓ", l, 1);
  requirePositive("δ", delta);
  if (delta.gt(Rational.ONE)) throw new InputError(`δ must be at most 1, not ${delta}`);
  const pages = range(l).flatMap((page): Ends[] => [
    [page + 2, 1],
    [page + 2, 0],
  ]);
  const guess = k.add(Rational.ONE);
  return { graph: { n: l + 2, edges: [[0, 1], ...pages] }, predicted: [delta, ...pages.map(() => guess)] };
}

/**
 * G_{k,ℓ} of Theorem 5 and G_{k,δ,ℓ} of Theorem 8, in which every guess of the first tree is the wrong one. That tree's
 * edges arrive first, as in Corollary 1. By default it is the first tree under the default ties.
 */
export function book(parameters: BookParameters, firstTree?: EdgeSet): Construction {
  const { graph, predicted } = bookForecast(parameters);
  const guessed = firstTree ?? kruskal(graph, predicted);
  const dear = parameters.k.scale(2).add(Rational.ONE);
  return {
    graph,
    predicted,
    actual: predicted.map((weight, edge) => (edge === SPINE ? weight : guessed.has(edge) ? dear : Rational.ONE)),
    names: ["u", "v", ...range(parameters.l).map((page) => `z${page + 1}`)],
    order: [...new Set([...guessed, ...graph.edges.keys()])],
  };
}

/** The least ℓ for which FtP and GFtP pay at least OPT + rη in the book's own order. Any r < 2 has one. */
export function pagesForRatio(r: Rational): number {
  return leastWhole(Rational.of(2).dividedBy(gapBelow(2, r)).sub(Rational.ONE), 1);
}

/** The least ℓ for which GFtP pays at least OPT + rη on average. Any r < 1 has one. */
export function pagesForExpectedRatio(r: Rational): number {
  return leastWhole(r.dividedBy(gapBelow(1, r)), 1);
}
