import { Rational } from "../../src/index.ts";
import { roundDown, roundUp } from "../../src/problem/numbers/rounding.ts";

/** Rationals on either side of ln 2 = Σ 1/(j·2^j). The terms after the first t sum to less than 2^−t. */
export function ln2Bracket(terms: number): { readonly below: Rational; readonly above: Rational } {
  let below = Rational.of(0);
  for (let j = 1n; j <= terms; j++) below = below.add(Rational.of(1n, j << j));
  return { below, above: below.add(Rational.of(1n, 1n << BigInt(terms))) };
}

const { below, above } = ln2Bracket(16);

/** Whole hundredths keep the solver's numbers short. */
const HUNDREDTH = Rational.of(1, 100);

/** An upper bound that holds with this in place of ln 2 holds with ln 2. */
export const UNDER_LN2 = roundDown(below, HUNDREDTH);

/** An upper bound that fails with this in place of ln 2 fails with ln 2. */
export const OVER_LN2 = roundUp(above, HUNDREDTH);
