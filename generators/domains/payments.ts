import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import type { Payments } from "../../src/search/worst/payments.ts";
import { at } from "../../src/support/lists.ts";
import { isTrusted, trusted } from "../../src/support/trust.ts";
import { comparisonsOf } from "./comparisons.ts";

/** What any algorithm pays on every instance: in each order, or in the mean over all orders. */
export function paymentsOf(algorithm: Algorithm, randomOrder: boolean): Payments {
  const comparisons = randomOrder ? comparisonsOf([], [[[algorithm, Rational.ONE]]]) : comparisonsOf([algorithm], []);
  const payments: Payments = {
    ...comparisons,
    model(graph, weights, recorder) {
      const model = comparisons.model(graph, weights, recorder);
      return {
        ...model,
        subject(state) {
          const comparison = model.subject(state);
          return (
            comparison && {
              instance: comparison.instance,
              cost: at(randomOrder ? comparison.means : comparison.costs, 0),
            }
          );
        },
      };
    },
  };
  if (isTrusted(algorithm)) trusted(payments.model);
  return payments;
}
