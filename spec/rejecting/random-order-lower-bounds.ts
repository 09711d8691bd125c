import { costlyReplacement, type GadgetParameters, staircase } from "../../generators/families/rejection-gadgets.ts";
import { all, atMost, claim, equal, Rational, type Reference, sum, times } from "../../src/index.ts";
import { rejectCautious, rejectCommitted, rejectEager } from "../../src/problem/algorithms/rejecting.ts";
import { theMeanIsAboveTheOptimum } from "../support/measured.ts";
import { gadgetDomain, lifted, meanOn, SOURCE } from "./gadget-runs.ts";

const RESTRICTED: readonly Reference[] = [rejectCautious, rejectCommitted];

/** (3/2 − 1/(M + 2))(k − δ). */
const bundleLoss = (M: number, { k, delta }: GadgetParameters) => k.sub(delta).scale(3 * M + 4, 2 * M + 4);

/** With many copies, the first edge is nearly always rejected, and the light edge is swapped in a quarter of the time. */
export const rejectingMeanOnBundles = (algorithms = RESTRICTED) =>
  claim({
    id: "rejecting-mean-on-bundles",
    source: SOURCE,
    statement:
      "on the bundle B_M, η = k, and reject-cautious and reject-committed have the mean OPT + (3/2 − 1/(M + 2))(k − δ)",
    forAll: gadgetDomain({
      family: "reject-cautious and reject-committed on B_M",
      integers: { M: { from: 1, upTo: { quick: 1, default: 3, deep: 10 } } },
      algorithms,
      build: ({ M }, reals, options) => meanOn(options.choices.anyOf(algorithms), costlyReplacement(M, reals), options),
    }),
    holds: ({ M, k, delta, optimum, error, expected }) =>
      all(
        equal(expected, sum(optimum, bundleLoss(M, { k, delta })), "E[ALG] = OPT + (3/2 − 1/(M + 2))(k − δ)"),
        equal(error, k, "η = k"),
      ),
    witnesses: theMeanIsAboveTheOptimum,
  });

/** The same on a simple graph. The copies do not meet, wherever in the order the edges of the path fall. */
export const rejectingMeanOnLifts = (algorithms = RESTRICTED) =>
  claim({
    id: "rejecting-mean-on-lifts",
    source: SOURCE,
    statement:
      "on ℓ lifted copies of B_M, η ≤ (M + ℓ + 1)k, and reject-cautious and reject-committed have the mean " +
      "OPT + ℓ(3/2 − 1/(M + 2))(k − δ), so their random order ratio is at least 1 + 1.5ε",
    forAll: gadgetDomain({
      family: "reject-cautious and reject-committed on lifts of B_M",
      integers: {
        M: { from: 1, upTo: { quick: 1, default: 1, deep: 2 } },
        l: { symbol: "ℓ", from: 1, upTo: { quick: 1, default: 1, deep: 2 } },
      },
      algorithms,
      build: ({ M, l }, reals, options) =>
        meanOn(options.choices.anyOf(algorithms), lifted(costlyReplacement(M, reals), l), options),
    }),
    holds({ M, l, k, delta, optimum, error, expected }) {
      return all(
        equal(expected, sum(optimum, bundleLoss(M, { k, delta }).scale(l)), "E[ALG] = OPT + ℓ(3/2 − 1/(M + 2))(k − δ)"),
        atMost(error, k.scale(M + l + 1), "η ≤ (M + ℓ + 1)k"),
      );
    },
    witnesses: theMeanIsAboveTheOptimum,
  });

/**
 * The mean number of levels that `reject-eager` climbs. It reaches a level just when the last arrivals of the levels up
 * to that one come in rising order.
 */
export function meanClimb(sizes: readonly number[]): Rational {
  let [edges, reached, climb] = [0, Rational.ONE, Rational.of(-1)];
  for (const size of sizes) {
    edges += size;
    reached = reached.scale(size, edges);
    climb = climb.add(reached);
  }
  return climb;
}

/** Where each level is far larger than those below it, nearly every order climbs to the top. */
export const rejectEagerRandomOrder = (algorithm: Reference = rejectEager) =>
  claim({
    id: "reject-eager-random-order",
    source: SOURCE,
    statement:
      "on a staircase with m₀ = 1, m₁, m₂, … edges to its levels, η = k and E[reject-eager] = OPT + (k − δ) " +
      "Σⱼ Π mᵢ/(m₀ + … + mᵢ), over 1 ≤ i ≤ j, so no multiple of η bounds its mean loss",
    forAll: gadgetDomain({
      family: "staircases",
      integers: {
        a: { symbol: "m₁", from: 1, upTo: { quick: 1, default: 2, deep: 2 } },
        b: { symbol: "m₂", from: 1, upTo: { quick: 1, default: 2, deep: 4 } },
        c: { symbol: "m₃", from: 0, upTo: { quick: 0, default: 0, deep: 3 } },
      },
      algorithms: [algorithm],
      build: ({ a, b, c }, reals, options) => meanOn(algorithm, staircase([1, a, b, c], reals), options),
    }),
    holds: ({ a, b, c, k, delta, optimum, error, expected }) =>
      all(
        equal(
          expected,
          sum(optimum, times(meanClimb([1, a, b, c]), k.sub(delta))),
          "E[reject-eager] = OPT + (k − δ) Σⱼ Π mᵢ/(m₀ + … + mᵢ)",
        ),
        equal(error, k, "η = k"),
      ),
    witnesses: theMeanIsAboveTheOptimum,
  });
