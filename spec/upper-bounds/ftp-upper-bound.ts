import { deepProofLimits, type Outcome, outcomesOf, withChoice } from "../../generators/index.ts";
import { all, atMost, claim, type Domain, eta, ftp, predictedCost, sum, trueCost } from "../../src/index.ts";
import { upperBound } from "./upper-bound.ts";

/** Theorem 3, and the three links of inequality (2) that prove it, for every optimal tree. */
export function ftpUpperBound(outcomes: Domain<Outcome> = outcomesOf(ftp, deepProofLimits)) {
  const theorem = upperBound(outcomes, { id: "ftp-upper-bound", source: "Theorem 3", name: "FtP" });
  return claim({
    ...theorem,
    statement: `${theorem.statement}, by c(T_FtP) − η ≤ ĉ(T_FtP) ≤ ĉ(T_OPT) ≤ c(T_OPT) + η`,
    forAll: withChoice(outcomes, ({ instance }, choices) => ({
      optimal: choices.anyMinimumTree(instance.graph, instance.actual),
    })),
    holds({ instance, tree, optimal }) {
      const error = eta(instance);
      return all(
        theorem.holds({ instance, tree }),
        atMost(trueCost(instance, tree).sub(error), predictedCost(instance, tree), "c(T_FtP) − η ≤ ĉ(T_FtP)"),
        atMost(predictedCost(instance, tree), predictedCost(instance, optimal), "ĉ(T_FtP) ≤ ĉ(T_OPT)"),
        atMost(predictedCost(instance, optimal), sum(trueCost(instance, optimal), error), "ĉ(T_OPT) ≤ c(T_OPT) + η"),
      );
    },
  });
}
