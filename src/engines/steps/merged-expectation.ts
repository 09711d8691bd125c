import type { Reference } from "../../problem/algorithms/algorithm.ts";
import { defaultTieBreaks } from "../../problem/choices/tie-breaks.ts";
import { EdgeSet } from "../../problem/graphs/edge-set.ts";
import type { Instance } from "../../problem/instance.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { noNotes, Process, type RunState } from "../../problem/runs/process.ts";
import { refereedCost } from "../../problem/runs/refereed-cost.ts";
import { cached } from "../../support/lists.ts";
import { withStatesOf } from "../../support/trust.ts";
import { StateNodes } from "../tracing/state-nodes.ts";
import { readingState } from "../tracing/state-watch.ts";
import { type Successors, worstExpectation } from "./expectation.ts";

/**
 * The exact mean cost over all orders, with the default ties. A run is followed until its tree is whole: a reference
 * algorithm rejects all that comes after, and on a dense graph those steps would make up most of the states.
 */
export function mergedExpectation(algorithm: Reference, instance: Instance): Weight {
  const process = new Process(algorithm, noNotes);
  const first = process.begin(instance, defaultTieBreaks);
  const isOver = ({ unseen, accepted }: RunState) => unseen.isEmpty || accepted.size === instance.graph.n - 1;
  const nodes = new StateNodes<RunState<null>>(() => ({}));
  const node = (state: RunState<null>) => nodes.of(state);
  // The extra field keeps it apart from every state of a run.
  const ended = { ...first, unseen: EdgeSet.EMPTY, isEnd: true };
  const end = node(ended);
  const steps: Successors<null> = {
    node,
    starts: () => [node(first)],
    after(from, edge) {
      if (isOver(from.state)) return [end];
      return [node(readingState(from, () => process.arrive(instance, from.state, edge, defaultTieBreaks)))];
    },
  };
  const costs = new Map<string, Weight>();
  const costOf = (tree: EdgeSet) => cached(costs, tree.key, () => refereedCost(algorithm, instance, tree));
  const meanFrom = worstExpectation(steps, (state) =>
    state !== end.state && isOver(state) ? costOf(state.accepted) : undefined,
  );
  return withStatesOf([algorithm], () => meanFrom(first));
}
