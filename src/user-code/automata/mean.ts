import { Substitution } from "../../engines/tracing/substitute.ts";
import { EdgeSet } from "../../problem/graphs/edge-set.ts";
import type { Instance } from "../../problem/instance.ts";
import { total } from "../../problem/numbers/arithmetic.ts";
import { factorial } from "../../problem/numbers/integers.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { objection } from "../../problem/runs/referee.ts";
import { AlgorithmFault } from "../../support/errors.ts";
import { at, cached } from "../../support/lists.ts";
import { type Automaton, type AutomatonState, follow } from "./automaton.ts";

/** The exact mean cost over all orders, where orders that reach the same state merge. A run without a tree is a fault. */
export function meanCost(automaton: Automaton, { graph, predicted, actual }: Instance): Weight {
  const values = new Substitution([...predicted, ...actual]);
  const acceptances = actual.map(() => 0);
  const first = follow(automaton.start, values).next;
  // For each state, and each set of accepted edges as bits: how many orders of the arrivals so far lead there.
  let layer = new Map<AutomatonState, Map<number, number>>([[first, new Map([[0, 1]])]]);
  for (let left = actual.length; left > 0; left--) {
    const reached: typeof layer = new Map();
    for (const [{ steps }, counts] of layer) {
      for (const [edge, step] of steps.entries()) {
        if (!step) continue;
        const { accepted, next } = follow(step, values);
        const after = cached(reached, next, () => new Map<number, number>());
        for (const [before, orders] of counts) {
          const edges = accepted ? before | (1 << edge) : before;
          after.set(edges, (after.get(edges) ?? 0) + orders);
        }
      }
    }
    layer = reached;
  }
  for (const [bits, orders] of [...layer.values()].flatMap((counts) => [...counts])) {
    const tree = EdgeSet.of([...actual.keys()].filter((edge) => (bits >> edge) & 1));
    const problem = objection(graph, tree);
    if (problem) throw new AlgorithmFault(`in some order, ${problem}`);
    for (const edge of tree) acceptances[edge] = at(acceptances, edge) + orders;
  }
  return total(actual.map((weight, edge) => weight.scale(at(acceptances, edge)))).scale(1, factorial(actual.length));
}
