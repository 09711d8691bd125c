import { blameLimits, doubleBlameExpectationsOf } from "../../generators/domains/blame-expectations.ts";
import { atMost, claim, gftp, lessThan, Rational, total } from "../../src/index.ts";
import { range } from "../../src/support/lists.ts";
import { withSmallDefaults } from "../support/few-cases.ts";

/** The bounds of invariant (ii), added up. Lemma 4 puts this below (n − 1) ln 2. */
const sumOfProbabilities = (n: number) => total(range(n - 1).map((i) => Rational.of(n - 1, 2 * n - 2 - i)));

/** The proof announces this in its outline. With `blame-error-bound` it gives the theorem. */
export const blameExpectedDoubles = (bound = sumOfProbabilities) =>
  claim({
    id: "blame-expected-doubles",
    source: "Theorem 9, proof",
    statement:
      "E[D] ≤ Σ (n − 1)/(2n − 2 − i) over 0 ≤ i ≤ n − 2, which is below (n − 1) ln 2, " +
      "where D edges are blamed with their partners",
    forAll: doubleBlameExpectationsOf(gftp, withSmallDefaults(blameLimits, 3)),
    holds: ({ instance, size }) => atMost(size, bound(instance.graph.n), "E[D] ≤ Σ (n − 1)/(2n − 2 − i)"),
    witnesses: { "an edge is blamed with its partner": ({ size }) => lessThan(Rational.ZERO, size) },
    ignoresLabels: true,
  });
