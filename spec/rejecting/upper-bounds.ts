import { expectationsOf, outcomesOf, smallSampleLimits, standardLimits } from "../../generators/index.ts";
import { Rational, type Reference } from "../../src/index.ts";
import { rejectCautious, rejectCommitted, rejectInformed } from "../../src/problem/algorithms/rejecting.ts";
import { expectedBound } from "../separation/expected-bound.ts";
import { withSmallDefaults } from "../support/few-cases.ts";
import { upperBound } from "../upper-bounds/upper-bound.ts";
import { SOURCE } from "./gadget-runs.ts";

/** Four edges are the fewest that take `reject-eager` past OPT + 2η. */
const FOUR_EDGES = withSmallDefaults(standardLimits, 4);

/** Three are enough against `reject-cautious`. Each further one costs far more, as the rule compares so many weights. */
const meanLimits = {
  ...withSmallDefaults(smallSampleLimits, 3),
  deep: { ...withSmallDefaults(smallSampleLimits, 4).default, random: smallSampleLimits.default.random },
};

const boundOf =
  (rule: Reference, factor: number, limits = FOUR_EDGES) =>
  (algorithm = rule) =>
    upperBound(outcomesOf(algorithm, limits), {
      id: `${rule.name}-upper-bound`,
      source: SOURCE,
      name: rule.name,
      factor: Rational.of(factor),
    });

/** Each place of the first tree pays the errors of two edges at most, and ĉ(T_FtP) ≤ OPT + η. */
export const rejectCommittedUpperBound = boundOf(rejectCommitted, 3, withSmallDefaults(standardLimits, 3));

/** Both keep the unseen edges of T minimum, which is all that the bound needs. */
export const rejectCautiousUpperBound = boundOf(rejectCautious, 2);
export const rejectInformedUpperBound = boundOf(rejectInformed, 2);

/** No rejected edge is lighter than a prediction on its cycle, so GFtP's argument goes through. */
export const rejectInformedRandomOrder = (algorithm: Reference = rejectInformed) =>
  expectedBound(expectationsOf(algorithm, meanLimits), {
    id: "reject-informed-random-order",
    source: SOURCE,
    name: rejectInformed.name,
  });
