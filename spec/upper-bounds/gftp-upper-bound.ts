import { deepProofLimits, type Outcome, outcomesOf } from "../../generators/index.ts";
import { type Domain, gftp } from "../../src/index.ts";
import { upperBound } from "./upper-bound.ts";

/** Theorem 4. The swaps cost GFtP nothing in the worst case. */
export const gftpUpperBound = (outcomes: Domain<Outcome> = outcomesOf(gftp, deepProofLimits)) =>
  upperBound(outcomes, { id: "gftp-upper-bound", source: "Theorem 4", name: "GFtP" });
