import { staircase, twoReplacements } from "../../generators/families/rejection-gadgets.ts";
import { all, claim, equal, type Reference, sum } from "../../src/index.ts";
import { rejectCommitted, rejectEager } from "../../src/problem/algorithms/rejecting.ts";
import { theCostIsAboveTheOptimum } from "../support/measured.ts";
import { costOn, gadgetDomain, lifted, SOURCE } from "./gadget-runs.ts";

/** Each replacement is replaced in turn, so one place in the tree loses an error at every step. */
export const rejectEagerLowerBound = (algorithm: Reference = rejectEager) =>
  claim({
    id: "reject-eager-lower-bound",
    source: SOURCE,
    statement:
      "on m lifted staircases of m edges, reject-eager = OPT + m(m − 1)(k − δ) and η = (2m − 1)k, " +
      "so no multiple of η bounds its loss",
    forAll: gadgetDomain({
      family: "lifted staircases",
      integers: { m: { from: 5, upTo: { quick: 5, default: 5, deep: 12 } } },
      algorithms: [algorithm],
      build: ({ m }, reals, options) => costOn(algorithm, lifted(staircase(Array(m).fill(1), reals), m), options),
    }),
    holds: ({ m, k, delta, optimum, error, cost }) =>
      all(
        equal(cost, sum(optimum, k.sub(delta).scale(m * (m - 1))), "reject-eager = OPT + m(m − 1)(k − δ)"),
        equal(error, k.scale(2 * m - 1), "η = (2m − 1)k"),
      ),
    witnesses: theCostIsAboveTheOptimum,
  });

/** No place is replaced twice, but the replacements of two places add up. */
export const rejectCommittedLowerBound = (algorithm: Reference = rejectCommitted) =>
  claim({
    id: "reject-committed-lower-bound",
    source: SOURCE,
    statement:
      "on ℓ lifted pairs of replacements, reject-committed = OPT + ℓ(5k − 6δ) and η = (2ℓ + 2)k, " +
      "so its loss comes as close to 2.5η as one likes",
    forAll: gadgetDomain({
      family: "lifted pairs of replacements",
      integers: { l: { symbol: "ℓ", from: 5, upTo: { quick: 5, default: 5, deep: 20 } } },
      algorithms: [algorithm],
      build: ({ l }, reals, options) => costOn(algorithm, lifted(twoReplacements(reals), l), options),
    }),
    holds: ({ l, k, delta, optimum, error, cost }) =>
      all(
        equal(cost, sum(optimum, k.scale(5 * l), delta.scale(-6 * l)), "reject-committed = OPT + ℓ(5k − 6δ)"),
        equal(error, k.scale(2 * l + 2), "η = (2ℓ + 2)k"),
      ),
    witnesses: theCostIsAboveTheOptimum,
  });
