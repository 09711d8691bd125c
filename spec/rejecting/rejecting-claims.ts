import type { Claim } from "../../src/index.ts";
import { rejectingCanCostMore, rejectingRatioLowerBound } from "./no-rule-beats-gftp.ts";
import { rejectEagerRandomOrder, rejectingMeanOnBundles, rejectingMeanOnLifts } from "./random-order-lower-bounds.ts";
import { rejectInformedInvariant } from "./reject-informed-invariant.ts";
import {
  rejectCautiousUpperBound,
  rejectCommittedUpperBound,
  rejectInformedRandomOrder,
  rejectInformedUpperBound,
} from "./upper-bounds.ts";
import { rejectCommittedLowerBound, rejectEagerLowerBound } from "./worst-order-lower-bounds.ts";

/** The paper's second open problem, in the order of docs/findings/rejecting.md. */
export const rejectingClaims: readonly Claim[] = [
  rejectEagerLowerBound(),
  rejectCommittedLowerBound(),
  rejectCommittedUpperBound(),
  rejectCautiousUpperBound(),
  rejectInformedInvariant(),
  rejectInformedUpperBound(),

  rejectingMeanOnBundles(),
  rejectingMeanOnLifts(),
  rejectEagerRandomOrder(),
  rejectInformedRandomOrder(),

  rejectingRatioLowerBound(),
  rejectingCanCostMore(),
];
