import type { Expectation } from "../../generators/index.ts";
import { atMost, claim, type Domain, eta, opt, Rational, sum, times } from "../../src/index.ts";
import { multiple } from "../support/multiple.ts";
import { theMeanIsAboveOpt } from "../support/witnesses.ts";
import type { UpperBoundOptions } from "../upper-bounds/upper-bound.ts";

type Options = UpperBoundOptions & { readonly id: string; readonly source: string; readonly statement?: string };

/** E[ALG] ≤ OPT + factor · η, with the mean taken exactly over all orders. By default that is GFtP's, and the factor 1. */
export function expectedBound(forAll: Domain<Expectation>, options: Options) {
  const { id, source, name = "GFtP", factor = Rational.ONE, measure = eta, symbol = "η" } = options;
  const label = `E[${name}] ≤ OPT + ${multiple(factor, symbol)}`;
  return claim({
    id,
    source,
    statement: options.statement ?? label,
    forAll,
    holds: ({ instance, expected }) => atMost(expected, sum(opt(instance), times(factor, measure(instance))), label),
    witnesses: theMeanIsAboveOpt,
    ignoresLabels: true,
  });
}
