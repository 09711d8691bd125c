import { expectationsOf } from "../../generators/index.ts";
import { gftp, Rational, type Reference } from "../../src/index.ts";
import { UNDER_LN2 } from "../support/ln2.ts";
import { expectedBound } from "./expected-bound.ts";

/** Theorem 9. In random order GFtP does better than FtP's 1 + 2ε. */
export const gftpRandomOrderUpper = (algorithm: Reference = gftp) =>
  expectedBound(expectationsOf(algorithm), {
    id: "gftp-random-order-upper",
    source: "Theorem 9",
    statement: `E[GFtP] ≤ OPT + (1 + ln 2)η, even with ${UNDER_LN2} in place of ln 2`,
    factor: Rational.ONE.add(UNDER_LN2),
  });
