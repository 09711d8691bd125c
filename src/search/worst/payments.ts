import { type Claim, claim } from "../../claims/claim.ts";
import type { Domain } from "../../claims/domain.ts";
import { all, any, atMost, type Formula, implies, lessThan } from "../../claims/formula.ts";
import { type Case, following, subjectsOf } from "../../engines/walk.ts";
import type { Graph } from "../../problem/graphs/graph.ts";
import type { Instance } from "../../problem/instance.ts";
import { opt } from "../../problem/measures/costs.ts";
import { eta } from "../../problem/measures/error-measures.ts";
import { exact, times } from "../../problem/numbers/arithmetic.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { quotient, type Ratio } from "../ratio.ts";

/** What an algorithm pays on an instance: in one order, or in the mean over all of them. */
export interface Payment {
  readonly instance: Instance;
  readonly cost: Weight;
}

/** Each case of it has exactly one subject. */
export type Payments = Domain<Payment, Graph>;

/** ALG − OPT */
export const loss = ({ instance, cost }: Payment) => cost.sub(opt(instance));

/** (ALG − OPT)/η on a case where they are not both 0. */
export function ratioOf(payments: Payments, found: Case): Ratio {
  const [payment] = subjectsOf(payments, found, following(found.tieBreaks));
  if (!payment) throw new RangeError("the case has no payment");
  return quotient(exact(loss(payment)), exact(eta(payment.instance)));
}

/** Refuted by a case whose ratio is above this one. */
export function neverAbove(payments: Payments, ratio: Rational): Claim<Payment> {
  return bound(payments, `ALG − OPT ≤ ${ratio}·η`, (payment) =>
    atMost(loss(payment), times(ratio, eta(payment.instance))),
  );
}

/** Refuted by a case whose ratio is at least this one. A case where both the loss and η are 0 has no ratio. */
export function alwaysBelow(payments: Payments, ratio: Ratio): Claim<Payment> {
  return bound(payments, `(ALG − OPT)/η < ${ratio}`, (payment) => {
    const error = eta(payment.instance);
    if (ratio === "infinity") return implies(atMost(error, Rational.ZERO), atMost(loss(payment), Rational.ZERO));
    const isFlawless = all(atMost(error, Rational.ZERO), atMost(loss(payment), Rational.ZERO));
    return any(isFlawless, lessThan(loss(payment), times(ratio, error)));
  });
}

function bound(forAll: Payments, statement: string, holds: (payment: Payment) => Formula): Claim<Payment> {
  return claim({ id: "worst", source: "wmst worst", statement, forAll, holds, ignoresLabels: true });
}
