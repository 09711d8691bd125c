import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import type { Ends } from "../../src/problem/graphs/graph.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import type { PlayOptions } from "../../src/problem/runs/play.ts";
import { range } from "../../src/support/lists.ts";
import { gapBelow, leastWhole, requireWhole } from "../families/construction.ts";
import { type Game, game } from "./game.ts";

/** A path v₁ … v₂ₖ, and ℓ vertices zⱼ, each with a fan Eⱼ of edges to the whole path. */
export interface FanParameters {
  readonly k: number;
  readonly l: number;
}

/** The edges of the path I. */
export const pathEdges = ({ k }: FanParameters) => range(2 * k - 1);

/** E₁, …, E_ℓ. Each lists its edges (zⱼ,v₁), …, (zⱼ,v₂ₖ). */
export const fanEdges = ({ k, l }: FanParameters) =>
  range(l).map((fan) => range(2 * k).map((place) => 2 * k * (fan + 1) - 1 + place));

/**
 * Theorem 6 and Algorithm 3. The edges of a fan come k above their predictions, and so grow dearer, until the algorithm
 * takes one. The next then comes k below its prediction.
 */
export function fanAdversary(algorithm: Algorithm, { k, l }: FanParameters, options?: PlayOptions): Game {
  requireWhole("k", k, 2);
  requireWhole("ℓ", l, 1);
  const path = pathEdges({ k, l }).map((edge): Ends => [edge, edge + 1]);
  const fans = range(l).flatMap((fan) => range(2 * k).map((vertex): Ends => [2 * k + fan, vertex]));
  const forecast = {
    graph: { n: 2 * k + l, edges: [...path, ...fans] },
    predicted: [...path.map(() => Rational.ONE), ...fans.map(([, vertex]) => Rational.of(k + vertex))],
    names: [...range(2 * k).map((vertex) => `v${vertex + 1}`), ...range(l).map((fan) => `z${fan + 1}`)],
  };
  const weigh = (edge: number, decisions: readonly boolean[]) => {
    if (edge < path.length) return Rational.ONE;
    // The edge is (zⱼ,vᵢ₊₁).
    const i = (edge - path.length) % (2 * k);
    return Rational.of(i > 0 && decisions[edge - 1] ? i : 2 * k + i);
  };
  return game(algorithm, forecast, weigh, options);
}

/** Parameters with which every algorithm pays at least OPT + rη. Any r < 2 has some. */
export function fansForRatio(r: Rational): FanParameters {
  const k = leastWhole(Rational.of(2).dividedBy(gapBelow(2, r)), 2);
  // ℓ(2k − 1) ≥ r(2k + ℓ − 1)k, solved for ℓ. This k makes the divisor at least 1.
  const divisor = Rational.of(2 * k - 1).sub(r.scale(k));
  return {
    k,
    l: leastWhole(
      r
        .scale(k)
        .scale(2 * k - 1)
        .dividedBy(divisor),
      1,
    ),
  };
}
