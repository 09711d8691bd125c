import type { Domain } from "../../src/claims/domain.ts";
import { tieDirection } from "../../src/engines/mean-ties.ts";
import { meanCostFrom } from "../../src/engines/steps/expectation.ts";
import { plainSuccessors, successors } from "../../src/engines/steps/successors.ts";
import type { Reference } from "../../src/problem/algorithms/algorithm.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { allWeights, type Instance } from "../../src/problem/instance.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import { noNotes, Process } from "../../src/problem/runs/process.ts";
import { cached } from "../../src/support/lists.ts";
import { refuseSurplus } from "../../src/support/surplus-arguments.ts";
import { type ScopeLimits, smallSampleLimits } from "../inputs/scope-limits.ts";
import { explainMeans } from "./explain-mean.ts";
import { referenceDomain } from "./instance-domain.ts";
import { sharedDomain } from "./shared-domain.ts";

/** What a claim about `expectationsOf` sees: an instance, and the mean cost on it. */
export interface Expectation {
  readonly instance: Instance;
  /** The exact mean cost over all orders, with ties broken in the costliest way, or in the cheapest. */
  readonly expected: Weight;
}

/** A reference algorithm's cost in random order, for every instance and first tree, at both ends of its range. */
export function expectationsOf(
  algorithm: Reference,
  limits: ScopeLimits = smallSampleLimits,
): Domain<Expectation, Graph, Weight> {
  if (arguments.length > 2) refuseSurplus("expectationsOf", 2, arguments, "make one claim for each algorithm");
  return sharedDomain([expectationsOf, algorithm, limits], () => {
    const process = new Process(algorithm, noNotes);
    return referenceDomain([algorithm], { limits, orders: "averaged-twice" }, (instance, recorder) => {
      explainMeans([algorithm], instance, recorder);
      const meanFrom = (sign: 1 | -1) =>
        meanCostFrom(algorithm, (recorder ? plainSuccessors : successors)(process, instance), instance, sign);
      // First trees can share their states' means, but symbolic values hold on one path only.
      const isConcrete = allWeights(instance).every((weight) => weight instanceof Rational);
      const shared = new Map<number, ReturnType<typeof meanFrom>>();
      return {
        start(choices) {
          const first = process.begin(instance, choices);
          const sign = tieDirection(choices);
          return (isConcrete ? cached(shared, sign, () => meanFrom(sign)) : meanFrom(sign))(first);
        },
        subject: (expected) => ({ instance, expected }),
      };
    });
  });
}
