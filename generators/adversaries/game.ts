import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import { type PlayOptions, startRun } from "../../src/problem/runs/play.ts";
import type { Construction } from "../families/construction.ts";
import { playOptions } from "../families/open-ties.ts";

/** The instance that an adaptive adversary ended up with, and the edges that the algorithm accepted. */
export interface Game {
  readonly instance: Construction;
  readonly tree: EdgeSet;
}

/**
 * Plays an adversary against any algorithm. Edges arrive by index, and `weigh` sets each true weight at the last moment,
 * knowing which of the earlier edges were accepted.
 */
export function game(
  algorithm: Algorithm,
  { graph, predicted, names }: Omit<Construction, "actual" | "order">,
  weigh: (edge: number, decisions: readonly boolean[]) => Weight,
  options: PlayOptions = {},
): Game {
  // If the algorithm breaks down, its counterexample shows the edges that never arrived at their predicted weights.
  const instance = { graph, predicted, actual: [...predicted], names, order: [...graph.edges.keys()] };
  if (options.recorder) options.recorder.instance = instance;
  const decide = startRun(algorithm, instance, playOptions(options));
  const decisions: boolean[] = [];
  for (const edge of instance.order) {
    const weight = weigh(edge, decisions);
    instance.actual[edge] = weight;
    decisions.push(decide(edge, weight));
  }
  return { instance, tree: EdgeSet.of(instance.order.filter((edge) => decisions[edge])) };
}
