import { rejectingCanCostMore, rejectingRatioLowerBound } from "../../spec/rejecting/no-rule-beats-gftp.ts";
import {
  rejectEagerRandomOrder,
  rejectingMeanOnBundles,
  rejectingMeanOnLifts,
} from "../../spec/rejecting/random-order-lower-bounds.ts";
import { rejectInformedInvariant } from "../../spec/rejecting/reject-informed-invariant.ts";
import {
  rejectCautiousUpperBound,
  rejectCommittedUpperBound,
  rejectInformedRandomOrder,
  rejectInformedUpperBound,
} from "../../spec/rejecting/upper-bounds.ts";
import { rejectCommittedLowerBound, rejectEagerLowerBound } from "../../spec/rejecting/worst-order-lower-bounds.ts";
import { gftp, Rational, reference } from "../../src/index.ts";
import {
  rejectCautious,
  rejectCommitted,
  rejectEager,
  rejectInformed,
} from "../../src/problem/algorithms/rejecting.ts";
import { alwaysSwaps, followsTheWorst } from "./mutants.ts";
import { altered } from "./random-order/step-controls.ts";

/** Swaps only for an edge that is lighter than predicted, which no rejecting rule may do. */
const swapsOnlyForAGain = reference({
  ...gftp,
  name: "swaps-only-for-a-gain",
  arrive: (forecast, memory, edge, weight, choices) =>
    gftp.arrive(forecast, memory, edge, weight.add(Rational.ONE), choices),
});

const doubledEta = (claim) => altered(claim, ({ error }) => ({ error: error.scale(2) }));
/** The controls are near misses, which need room between the weights, and some parallel edges. */
const onBundle = (edges, weights) => ({ graphs: [{ n: 2, edges: Array(edges).fill([0, 1]) }], weights });
const STAIRCASE = onBundle(4, [1, 4, 5, 7, 8, 10, 11, 14]);

export const REJECTING_CONTROLS = {
  "reject-eager-lower-bound": [
    [rejectEagerLowerBound(rejectCommitted), /^reject-eager = /],
    [doubledEta(rejectEagerLowerBound()), /^η = /],
  ],
  "reject-committed-lower-bound": [
    [rejectCommittedLowerBound(rejectCautious), /^reject-committed = /],
    [doubledEta(rejectCommittedLowerBound()), /^η = /],
  ],
  "reject-committed-upper-bound": [[rejectCommittedUpperBound(alwaysSwaps), /OPT \+ 3η/]],
  "reject-cautious-upper-bound": [[rejectCautiousUpperBound(rejectEager), /OPT \+ 2η/, STAIRCASE]],
  "reject-informed-upper-bound": [[rejectInformedUpperBound(rejectEager), /OPT \+ 2η/, STAIRCASE]],
  "reject-informed-invariant": [
    [rejectInformedInvariant(followsTheWorst), /≤ ŵ\(e′\)/],
    // This is where the two rules part.
    [rejectInformedInvariant(rejectCautious), /≤ w\(e′\)/, onBundle(3, [1, 2, 3, 4])],
  ],

  "rejecting-mean-on-bundles": [
    [rejectingMeanOnBundles([rejectInformed]), /E\[ALG\]/],
    [doubledEta(rejectingMeanOnBundles()), /^η = /],
  ],
  "rejecting-mean-on-lifts": [
    [rejectingMeanOnLifts([rejectInformed]), /E\[ALG\]/],
    [doubledEta(rejectingMeanOnLifts()), /^η ≤ /],
  ],
  "reject-eager-random-order": [
    [rejectEagerRandomOrder(rejectCommitted), /E\[reject-eager\]/],
    [doubledEta(rejectEagerRandomOrder()), /^η = /],
  ],
  "reject-informed-random-order": [
    [rejectInformedRandomOrder(rejectCautious), /OPT \+ η/, onBundle(3, [1, 2, 20, 21, 40])],
  ],

  "rejecting-ratio-lower-bound": [[rejectingRatioLowerBound(swapsOnlyForAGain), /E\[ALG\]/]],
  "rejecting-can-cost-more": [
    [rejectingCanCostMore([gftp]), /E\[ALG\]/],
    [rejectingCanCostMore(undefined, rejectEager), /E\[GFtP\]/],
  ],
};
