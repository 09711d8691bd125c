import type { Outcome } from "../../generators/index.ts";
import { atMost, claim, type Domain, eta, opt, Rational, sum, times, trueCost } from "../../src/index.ts";
import { multiple } from "../support/multiple.ts";
import { theAlgorithmIsMisled } from "../support/witnesses.ts";

export interface UpperBoundOptions {
  readonly id?: string;
  readonly source?: string;
  /** How the statement writes the algorithm's cost. */
  readonly name?: string;
  readonly factor?: Rational;
  /** The error measure, which is η by default, and how the statement writes it. */
  readonly measure?: typeof eta;
  readonly symbol?: string;
}

/** Theorems 3 and 4: ALG ≤ OPT + 2η, which is a competitive ratio of at most 1 + 2ε. */
export function upperBound<Subject extends Outcome>(forAll: Domain<Subject>, options: UpperBoundOptions = {}) {
  const { id = "upper-bound", source = "Theorems 3, 4", name = "ALG", factor = Rational.of(2) } = options;
  const { measure = eta, symbol = "η" } = options;
  const statement = `${name} ≤ OPT + ${multiple(factor, symbol)}`;
  return claim({
    id,
    source,
    statement,
    forAll,
    holds: ({ instance, tree }) =>
      atMost(trueCost(instance, tree), sum(opt(instance), times(factor, measure(instance))), statement),
    witnesses: theAlgorithmIsMisled,
    ignoresLabels: true,
  });
}
