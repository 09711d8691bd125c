import { tieDirection } from "../../src/engines/mean-ties.ts";
import { meanCostFrom } from "../../src/engines/steps/expectation.ts";
import { computedSuccessors } from "../../src/engines/steps/successors.ts";
import type { Reference } from "../../src/problem/algorithms/algorithm.ts";
import { defaultTieBreaks } from "../../src/problem/choices/tie-breaks.ts";
import { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import type { Forecast } from "../../src/problem/instance.ts";
import { trueCost } from "../../src/problem/measures/costs.ts";
import type { PlayOptions } from "../../src/problem/runs/play.ts";
import { noNotes, Process } from "../../src/problem/runs/process.ts";
import { InputError } from "../../src/support/errors.ts";
import { isCheckingUserCode } from "../../src/support/trust.ts";
import type { Construction } from "./construction.ts";
import { playOptions } from "./open-ties.ts";

/**
 * Lets a reference algorithm choose its first tree, and only then builds the true weights. The algorithm can go on in
 * the construction's own order, or in a random one.
 */
export function againstFirstTree(
  algorithm: Reference,
  forecast: Forecast,
  construct: (firstTree: EdgeSet) => Construction,
  options?: PlayOptions,
) {
  const { choices = defaultTieBreaks, recorder } = playOptions(options);
  const process = new Process(algorithm, noNotes);
  const first = process.begin({ ...forecast, actual: [] }, choices, recorder);
  const instance = construct(EdgeSet.of(first.memory.tree));
  if (recorder) recorder.instance = instance;
  return {
    instance,
    cost() {
      const last = instance.order.reduce(
        (state, edge) => process.arrive(instance, state, edge, choices, recorder),
        first,
      );
      return trueCost(instance, last.accepted);
    },
    /** Under the costliest ties or, by one more tie-break, the cheapest. A lower bound needs the second. */
    expectedCost() {
      const under = (direction: 1 | -1) =>
        meanCostFrom(algorithm, computedSuccessors(process, instance), instance, direction)(first);
      const mean = under(tieDirection(choices));
      if (choices !== defaultTieBreaks || !isCheckingUserCode() || mean.eq(under(-1))) return mean;
      throw new InputError(
        "this mean depends on ties, which a claim cannot range over; take it in a family's build, or in withChoice",
      );
    },
  };
}
