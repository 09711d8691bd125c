import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import type { Payments } from "../../src/search/worst/payments.ts";
import { at } from "../../src/support/lists.ts";
import { wrapping } from "../../src/support/outer-state/wrapping.ts";
import { isTrusted, trusted } from "../../src/support/trust.ts";
import { comparisonsOf } from "./comparisons.ts";

/** What any algorithm pays on every instance: in each order, or in the mean over all orders. */
export function paymentsOf(algorithm: Algorithm, randomOrder: boolean): Payments {
  const comparisons = randomOrder ? comparisonsOf([], [[[algorithm, Rational.ONE]]]) : comparisonsOf([algorithm], []);
  const payments: Payments = {
    ...comparisons,
    model(graph, weights, recorder) {
      const model = comparisons.model(graph, weights, recorder);
      const subject = (state: unknown) => {
        const seen = model.subject(state);
        return seen && { instance: seen.instance, cost: at(randomOrder ? seen.means : seen.costs, 0) };
      };
      return { ...model, subject };
    },
  };
  wrapping(payments.model, { "the model": comparisons.model });
  if (isTrusted(algorithm)) trusted(payments.model);
  return payments;
}
