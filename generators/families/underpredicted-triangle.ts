import { Rational } from "../../src/problem/numbers/rational.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import { type Construction, gapBelow, requirePositive } from "./construction.ts";
import { triangle } from "./triangle.ts";

/**
 * One edge of the predicted tree weighs k + 1 more than predicted, and nothing else is wrong. The edge that should
 * replace it is heavier than every prediction in the tree, so GFtP never swaps. Both algorithms lose k, and η₁ is k + 1.
 */
export function underpredictedTriangle(k: Weight): Construction {
  requirePositive("k", k);
  const [one, two] = [Rational.ONE, Rational.of(2)];
  return { ...triangle(), predicted: [one, one, two], actual: [k.add(two), one, two] };
}

/** A k for which both algorithms pay at least OPT + rη₁ there. Any r < 1 has one. */
export function lossForRatio(r: Rational): Rational {
  return Rational.ONE.dividedBy(gapBelow(1, r));
}
