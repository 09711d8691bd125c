import type { Algorithm } from "../../problem/algorithms/algorithm.ts";
import type { Instance } from "../../problem/instance.ts";
import { total } from "../../problem/numbers/arithmetic.ts";
import { factorial } from "../../problem/numbers/integers.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { play } from "../../problem/runs/play.ts";
import { objection } from "../../problem/runs/referee.ts";
import { AlgorithmFault } from "../../support/errors.ts";
import { at, permutations, range } from "../../support/lists.ts";
import { tabulated } from "./default-run-table.ts";

/**
 * The exact mean cost of any algorithm, by playing every order from the start. A reference algorithm takes its default
 * ties. The cost of edges that are no spanning tree would flatter the mean, so such a run is a fault.
 */
export function replayedExpectation(algorithm: Algorithm, instance: Instance): Weight {
  const { graph, actual } = instance;
  const acceptances = actual.map(() => 0);
  const player = tabulated(algorithm);
  const refereed = new Set<number>();
  for (const order of ordersOf(actual.length)) {
    const tree = play(player, instance, order);
    let key = 0;
    for (const edge of tree) {
      acceptances[edge] = at(acceptances, edge) + 1;
      key += 2 ** edge;
    }
    const problem = refereed.has(key) ? undefined : objection(graph, tree);
    if (problem) throw new AlgorithmFault(`when edges arrive at ${algorithm.name} as ${order.join(", ")}, ${problem}`);
    refereed.add(key);
  }
  return total(actual.map((weight, edge) => weight.scale(at(acceptances, edge)))).scale(1, factorial(actual.length));
}

const MAX_LISTED_EDGES = 7;
const listed: (readonly number[])[][] = [];

/** Short lists are kept, since the engines ask for them again with each weighting. */
function ordersOf(edges: number): Iterable<readonly number[]> {
  if (edges > MAX_LISTED_EDGES) return permutations(range(edges));
  listed[edges] ??= [...permutations(range(edges))];
  return listed[edges];
}
