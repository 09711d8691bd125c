import { type Moment, standardLimits, statesOf } from "../../generators/index.ts";
import { all, at, atMost, claim, noNotes, type Reference } from "../../src/index.ts";
import { rejectInformed } from "../../src/problem/algorithms/rejecting.ts";
import { outside, unseenOnCycles } from "../separation/unseen-on-cycles.ts";
import { withSmallDefaults } from "../support/few-cases.ts";
import { SOURCE } from "./gadget-runs.ts";

const rivals = (moment: Moment<null>) => unseenOnCycles(moment, outside(moment, moment.tree));

/** Lemmas 3 and 5 in one. Both upper bounds rest on it. */
export const rejectInformedInvariant = (algorithm: Reference = rejectInformed) =>
  claim({
    id: "reject-informed-invariant",
    source: SOURCE,
    statement:
      "at every step of reject-informed, each unseen e on the cycle of an e′ ∉ T has ŵ(e) ≤ ŵ(e′) if e′ is unseen, " +
      "and ŵ(e) ≤ w(e′) if it was rejected",
    forAll: statesOf(algorithm, noNotes, withSmallDefaults(standardLimits, 3)),
    holds(moment) {
      const { predicted, actual } = moment.instance;
      return all(
        rivals(moment).map(([inner, outer]) =>
          moment.unseen.has(outer)
            ? atMost(at(predicted, inner), at(predicted, outer), `ŵ(e) ≤ ŵ(e′) for e = ${inner} and e′ = ${outer}`)
            : atMost(at(predicted, inner), at(actual, outer), `ŵ(e) ≤ w(e′) for e = ${inner} and e′ = ${outer}`),
        ),
      );
    },
    witnesses: {
      "a rejected edge's cycle has an unseen edge": (moment) =>
        rivals(moment).some(([, outer]) => !moment.unseen.has(outer)),
    },
    ignoresLabels: true,
  });
