import { anyRejectingRule } from "../../generators/adversaries/rejecting-rules.ts";
import { heavyRival, oneOverprediction } from "../../generators/families/rejection-gadgets.ts";
import { parameterDomain } from "../../generators/index.ts";
import { all, claim, equal, gftp, Rational, type Reference, sum } from "../../src/index.ts";
import {
  rejectCautious,
  rejectCommitted,
  rejectEager,
  rejectInformed,
} from "../../src/problem/algorithms/rejecting.ts";
import { ANY_K } from "../support/families.ts";
import { withFewSamples } from "../support/few-cases.ts";
import { theMeanIsAboveTheOptimum } from "../support/measured.ts";
import { lifted, meanOn, SOURCE } from "./gadget-runs.ts";

const ONE_K = { ...ANY_K, grid: { k: [Rational.of(1000)] } };

/** No edge is heavier than predicted, so no rule has a reason to reject, and each takes the first edge of the fan. */
export const rejectingRatioLowerBound = (algorithm: Reference = anyRejectingRule) =>
  claim({
    id: "rejecting-ratio-lower-bound",
    source: SOURCE,
    statement:
      "on a lifted bundle of m edges with one overprediction, every rule that adds to GFtP only rejections of edges " +
      "heavier than predicted has the mean OPT + (1 − 1/m)η, so its random order ratio is at least 1 + ε",
    forAll: withFewSamples(
      parameterDomain({
        family: "every rejecting rule on a lifted bundle",
        integers: { m: { from: 2, upTo: { quick: 2, default: 3, deep: 5 } } },
        reals: ONE_K,
        algorithms: [algorithm],
        build: ({ m, k }, options) => meanOn(algorithm, lifted(oneOverprediction(m, k), 1), options),
      }),
    ),
    holds: ({ m, optimum, error, expected }) =>
      equal(expected, sum(optimum, error.scale(m - 1, m)), "E[ALG] = OPT + (1 − 1/m)η"),
    witnesses: theMeanIsAboveTheOptimum,
  });

/** A rejection stakes the cost on an edge that may weigh anything. GFtP never takes such an edge. */
export const rejectingCanCostMore = (
  algorithms: readonly Reference[] = [rejectEager, rejectCommitted, rejectCautious, rejectInformed],
  baseline: Reference = gftp,
) =>
  claim({
    id: "rejecting-can-cost-more",
    source: SOURCE,
    statement:
      "on a triangle with the weights 1 → 1, 2 → 4 and 3 → 4 + k, E[GFtP] = OPT, " +
      "and each of the four rejecting algorithms has the mean OPT + k/2",
    forAll: withFewSamples(
      parameterDomain({
        family: "the rejecting algorithms on a triangle",
        integers: {},
        reals: ONE_K,
        algorithms: [...algorithms, baseline],
        build({ k }, options) {
          const triangle = lifted(heavyRival(k), 1);
          const greedy = meanOn(baseline, triangle, options).expected;
          return { greedy, ...meanOn(options.choices.anyOf(algorithms), triangle, options) };
        },
      }),
    ),
    holds: ({ k, optimum, greedy, expected }) =>
      all(equal(greedy, optimum, "E[GFtP] = OPT"), equal(expected, sum(optimum, k.scale(1, 2)), "E[ALG] = OPT + k/2")),
    witnesses: theMeanIsAboveTheOptimum,
  });
