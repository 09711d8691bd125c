import { expectationsOf } from "../../generators/index.ts";
import { gftp, Rational } from "../../src/index.ts";
import { expectedBound } from "./expected-bound.ts";

/** Not in the paper, which leaves the exact ratio open. With Theorem 8, this makes it 1 + ε. */
export const gftpRandomOrderTight = (factor: Rational = Rational.ONE) =>
  expectedBound(expectationsOf(gftp), { id: "gftp-random-order-tight", source: "not in the paper", factor });
