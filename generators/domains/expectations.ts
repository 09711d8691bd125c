import type { Domain } from "../../src/claims/domain.ts";
import { tieDirection } from "../../src/engines/mean-ties.ts";
import { worstExpectation } from "../../src/engines/steps/expectation.ts";
import { plainSuccessors, successors } from "../../src/engines/steps/successors.ts";
import { type Reference, treatsLabelsAlike } from "../../src/problem/algorithms/algorithm.ts";
import { fingerprint } from "../../src/problem/algorithms/fingerprint.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { type Instance, instanceOf } from "../../src/problem/instance.ts";
import { trueCost } from "../../src/problem/measures/costs.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import { noNotes, Process } from "../../src/problem/runs/process.ts";
import { cached } from "../../src/support/lists.ts";
import { refuseSurplus } from "../../src/support/surplus-arguments.ts";
import { instanceInputs } from "../inputs/instance-inputs.ts";
import { type ScopeLimits, smallSampleLimits } from "../inputs/scope-limits.ts";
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
    return {
      inputs: instanceInputs({ limits, orders: "averaged-twice" }),
      ignoresLabels: treatsLabelsAlike(algorithm),
      fingerprint: fingerprint(algorithm),
      model(graph, weights, recorder) {
        const instance = instanceOf(graph, weights);
        const meanFrom = (sign: number) =>
          worstExpectation((recorder ? plainSuccessors : successors)(process, instance), ({ unseen, accepted }) =>
            unseen.isEmpty ? signed(sign, trueCost(instance, accepted)) : undefined,
          );
        // First trees can share their states' means, but symbolic values hold on one path only.
        const shared = weights.every((weight) => weight instanceof Rational)
          ? new Map<number, ReturnType<typeof meanFrom>>()
          : undefined;
        return {
          start(choices) {
            const first = process.begin(instance, choices);
            const sign = tieDirection(choices);
            const mean = shared ? cached(shared, sign, () => meanFrom(sign)) : meanFrom(sign);
            return signed(sign, mean(first));
          },
          subject: (expected) => ({ instance, expected }),
        };
      },
    };
  });
}

function signed(sign: number, weight: Weight): Weight {
  return sign > 0 ? weight : weight.scale(-1);
}
