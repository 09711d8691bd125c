import { type FanParameters, fansForRatio, parameterDomain } from "../../generators/index.ts";
import { all, atMost, claim, equal, Rational } from "../../src/index.ts";
import { closeness, ratioBelow } from "../support/families.ts";

/** The forced loss, less rη. */
const margin = (r: Rational, { k, l }: FanParameters) => Rational.of(l * (2 * k - 1)).sub(r.scale((2 * k + l - 1) * k));

/** Theorem 6's last step. With the loss that each fan forces, it gives OPT + rη against every strategy. */
export const generalLowerBoundArithmetic = (fansFor = fansForRatio) =>
  claim({
    id: "general-lower-bound-arithmetic",
    source: "Theorem 6",
    statement:
      "for each r = 2 − 1/q, k = 2q and some ℓ have ℓ(2k − 1) ≥ r(2k + ℓ − 1)k, which is rη, " +
      "and each further fan widens the gap by at least 1, past any additive constant",
    forAll: parameterDomain({
      family: "the closed forms",
      integers: closeness(2, { from: 1, upTo: { quick: 2, default: 100, deep: 1000 } }),
      build({ q }) {
        const r = ratioBelow(2, q);
        return { r, ...fansFor(r) };
      },
    }),
    holds: ({ q, r, k, l }) =>
      all(
        equal(Rational.of(k), Rational.of(2 * q), "k = 2q"),
        atMost(Rational.ZERO, margin(r, { k, l }), "rη ≤ ℓ(2k − 1)"),
        atMost(margin(r, { k, l }).add(Rational.ONE), margin(r, { k, l: l + 1 }), "one more fan adds 1 to the gap"),
      ),
    witnesses: { "r is above 1": ({ q }) => q > 1 },
  });
