import { deepProofLimits, type Outcome, type Run, runsOf } from "../../generators/index.ts";
import {
  atMost,
  claim,
  type Domain,
  eta,
  gftp,
  lessThan,
  minimumTreeCost,
  predictedCost,
  sum,
  trueCost,
} from "../../src/index.ts";

/** A user's algorithm shows neither its first tree nor its swaps. */
type Finished = Outcome & Partial<Run>;

/** ĉ(T_FtP), which is the same for every first tree. */
const promised = ({ instance, firstTree }: Finished) =>
  firstTree ? predictedCost(instance, firstTree) : minimumTreeCost(instance.graph, instance.predicted);

/** Lemma 1. However it swaps, GFtP overruns the first tree's predicted cost by no more than η. */
export const gftpCostBound = (forAll: Domain<Finished> = runsOf(gftp, deepProofLimits)) =>
  claim({
    id: "gftp-cost-bound",
    source: "Lemma 1",
    statement: "c(T_GFtP) ≤ ĉ(T_FtP) + η",
    forAll,
    holds: (run) =>
      atMost(trueCost(run.instance, run.tree), sum(promised(run), eta(run.instance)), "c(T_GFtP) ≤ ĉ(T_FtP) + η"),
    witnesses: {
      "an edge is swapped": (run) =>
        run.swaps ? run.swaps.length > 0 : lessThan(promised(run), predictedCost(run.instance, run.tree)),
    },
    ignoresLabels: true,
  });
