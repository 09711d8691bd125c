import type { Outcome } from "../../generators/index.ts";
import { atMost, claim, type Domain, equal, eta, implies, opt, Rational, trueCost } from "../../src/index.ts";
import { hasCycle } from "../support/witnesses.ts";

const isPerfect = ({ instance }: Outcome) => atMost(eta(instance), Rational.ZERO, "η = 0");

/** §3. With perfect predictions, the algorithm is optimal. */
export const consistency = <Subject extends Outcome>(forAll: Domain<Subject>) =>
  claim({
    id: "consistency",
    source: "§3",
    statement: "η = 0 implies ALG = OPT",
    forAll,
    holds: (run) =>
      implies(isPerfect(run), equal(trueCost(run.instance, run.tree), opt(run.instance), "ALG = OPT when η = 0")),
    witnesses: { "the predictions are perfect, on a graph with a cycle": (run) => hasCycle(run) && isPerfect(run) },
    ignoresLabels: true,
  });
