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
  return underpredictedFrom(Rational.ONE, k);
}

/** The same with any light weight in place of 1. It sets OPT, and changes neither the loss nor η₁. */
export function underpredictedFrom(light: Weight, k: Weight): Construction {
  const rival = light.add(Rational.ONE);
  return { ...triangle(), predicted: [light, light, rival], actual: [k.add(rival), light, rival] };
}

/** A k for which both algorithms pay at least OPT + rη₁ there. Any r < 1 has one. */
export function lossForRatio(r: Rational): Rational {
  return Rational.ONE.dividedBy(gapBelow(1, r));
}
