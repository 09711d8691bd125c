import type { Expectation } from "../../generators/index.ts";
import { atMost, claim, type Domain, eta, opt, type Rational, sum, times } from "../../src/index.ts";
import { multiple } from "../support/multiple.ts";
import { theMeanIsAboveOpt } from "../support/witnesses.ts";

interface Heading {
  readonly id: string;
  readonly source: string;
  readonly statement: string;
}

/** E[ALG] ≤ OPT + factor · η, with the mean taken exactly over all orders. */
export function expectedBound(heading: Heading, forAll: Domain<Expectation>, factor: Rational, name = "GFtP") {
  const label = `E[${name}] ≤ OPT + ${multiple(factor, "η")}`;
  return claim({
    ...heading,
    forAll,
    holds: ({ instance, expected }) => atMost(expected, sum(opt(instance), times(factor, eta(instance))), label),
    witnesses: theMeanIsAboveOpt,
    ignoresLabels: true,
  });
}
