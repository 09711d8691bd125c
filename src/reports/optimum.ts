import { greedyForest } from "../problem/graphs/forests.ts";
import type { OrderedInstance } from "../problem/instance.ts";
import { trueCost } from "../problem/measures/costs.ts";
import { eta } from "../problem/measures/error-measures.ts";
import type { Trace } from "../problem/runs/trace.ts";
import { at, range } from "../support/lists.ts";

/** A minimum tree under the true weights. Of equal edges it prefers the run's own, so that only real losses differ. */
export function optimalTree({ graph, actual }: OrderedInstance, run?: Trace): number[] {
  const taken = new Set(run?.steps.flatMap(({ edge, accepted }) => (accepted ? edge : [])));
  const lightestFirst = range(actual.length).sort(
    (a, b) => at(actual, a).cmp(at(actual, b)) || Number(taken.has(b)) - Number(taken.has(a)),
  );
  return greedyForest(graph, lightestFirst).toSorted((a, b) => a - b);
}

/** Such as "OPT = 2, η = 1". */
export function optimumText(instance: OrderedInstance, tree: readonly number[]): string {
  return `OPT = ${trueCost(instance, tree)}, η = ${eta(instance)}`;
}
