import type { Algorithm } from "../../problem/algorithms/algorithm.ts";
import type { EdgeSet } from "../../problem/graphs/edge-set.ts";
import type { Instance } from "../../problem/instance.ts";
import { trueCost } from "../../problem/measures/costs.ts";
import { factorial } from "../../problem/numbers/integers.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import type { RunState } from "../../problem/runs/process.ts";
import { refereed } from "../../problem/runs/refereed-cost.ts";
import { at } from "../../support/lists.ts";
import { isTrusted } from "../../support/trust.ts";
import type { StateNode } from "../tracing/state-nodes.ts";

export type RunNode<Notes> = StateNode<RunState<Notes>>;

/** Where a process can go on one instance, under every tie-break at once. */
export interface Successors<Notes> {
  starts(): readonly RunNode<Notes>[];
  node(state: RunState<Notes>): RunNode<Notes>;
  after(node: RunNode<Notes>, edge: number): readonly RunNode<Notes>[];
}

/** What a state adds to the run's score, if anything. */
export type Payoff<Notes> = (state: RunState<Notes>) => Weight | undefined;

/**
 * The exact mean, over all orders of the unseen edges, of the payoffs from a state on. Each tie is broken so as to make
 * the mean largest, with knowledge of the past, so a bound on it holds for every way of breaking ties. Orders that reach
 * the same state are merged.
 */
export function worstExpectation<Notes>(
  steps: Successors<Notes>,
  payoff: Payoff<Notes>,
): (state: RunState<Notes>) => Weight {
  // A table numbers all the states of a graph, of which one instance reaches few.
  const totals = new Map<number, Weight>();
  const factorials: (number | bigint)[] = [];
  const orders = (edges: number) => (factorials[edges] ??= Rational.of(factorial(edges)).numerator);

  // Sums over orders stand in for means, which leaves one division for the end.
  function totalOverOrders(node: RunNode<Notes>): Weight {
    const known = totals.get(node.id);
    if (known) return known;
    const unseen = node.state.unseen.toArray();
    let total = payoff(node.state)?.scale(orders(unseen.length));
    for (const edge of unseen) {
      const worst = worstOf(steps.after(node, edge));
      total = total ? total.add(worst) : worst;
    }
    total ??= Rational.ZERO;
    totals.set(node.id, total);
    return total;
  }

  // It compares, and so forks: few of the comparisons can go both ways, while nested maxima would multiply their cases.
  function worstOf(targets: readonly RunNode<Notes>[]): Weight {
    let worst = totalOverOrders(at(targets, 0));
    for (let index = 1; index < targets.length; index++) {
      const total = totalOverOrders(at(targets, index));
      if (!worst.gte(total)) worst = total;
    }
    return worst;
  }

  return (state) => totalOverOrders(steps.node(state)).scale(1, orders(state.unseen.size));
}

/** The mean cost from a state on, under the costliest ties (1) or the cheapest (−1). A run with no tree is a fault. */
export function meanCostFrom<Notes>(
  algorithm: Algorithm,
  steps: Successors<Notes>,
  instance: Instance,
  direction: 1 | -1,
) {
  const signed = (weight: Weight) => (direction > 0 ? weight : weight.scale(-1));
  const costOf = (tree: EdgeSet) =>
    trueCost(instance, isTrusted(algorithm) ? tree : refereed(algorithm, instance, tree));
  const mean = worstExpectation(steps, ({ unseen, accepted }) =>
    unseen.isEmpty ? signed(costOf(accepted)) : undefined,
  );
  return (state: RunState<Notes>) => signed(mean(state));
}
