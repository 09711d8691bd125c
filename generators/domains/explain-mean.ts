import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import { isReference } from "../../src/problem/algorithms/algorithm.ts";
import type { Instance } from "../../src/problem/instance.ts";
import { trueCost } from "../../src/problem/measures/costs.ts";
import { total } from "../../src/problem/numbers/arithmetic.ts";
import { play } from "../../src/problem/runs/play.ts";
import type { Recorder } from "../../src/problem/runs/trace.ts";
import { AlgorithmFault, unlessThrown } from "../../src/support/errors.ts";
import { at, groupBy, permutations, range } from "../../src/support/lists.ts";
import { counted } from "../../src/support/printable.ts";

const MAX_EDGES = 5;
const MAX_COSTS = 4;

/** Has a counterexample say where each algorithm's mean comes from, since no one run shows that. */
export function explainMeans(algorithms: readonly Algorithm[], instance: Instance, recorder?: Recorder): void {
  for (const algorithm of algorithms) {
    // After a fault there is no mean: the counterexample is then about that fault.
    recorder?.means.set(algorithm, () => unlessThrown(AlgorithmFault, () => costsByOrder(algorithm, instance)));
  }
}

function costsByOrder(algorithm: Algorithm, instance: Instance): string | undefined {
  const edges = instance.graph.edges.length;
  if (edges > MAX_EDGES) return undefined;
  const costs = Array.from(permutations(range(edges)), (order) => trueCost(instance, play(algorithm, instance, order)));
  const groups = [
    ...groupBy(
      costs.toSorted((a, b) => a.cmp(b)),
      String,
    ),
  ];
  const spread =
    groups.length > MAX_COSTS
      ? `from ${at(groups, 0)[0]} to ${at(groups, groups.length - 1)[0]}`
      : groups
          .map(([cost, { length }]) => `${cost} in ${groups.length > 1 ? counted(length, "order") : "every order"}`)
          .join(", and ");
  const ties = isReference(algorithm) ? " with its default ties" : "";
  return `${algorithm.name}${ties} pays ${spread}: on average ${total(costs).scale(1, costs.length)}`;
}
