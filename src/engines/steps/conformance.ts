import type { Reference } from "../../problem/algorithms/algorithm.ts";
import { gftp } from "../../problem/algorithms/gftp.ts";
import { TieBreaks } from "../../problem/choices/tie-breaks.ts";
import { treePath } from "../../problem/graphs/cycles.ts";
import { EdgeSet } from "../../problem/graphs/edge-set.ts";
import { greedyForest, ranked } from "../../problem/graphs/forests.ts";
import type { Graph } from "../../problem/graphs/graph.ts";
import type { Instance } from "../../problem/instance.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { startRun } from "../../problem/runs/play.ts";
import type { Recorder } from "../../problem/runs/trace.ts";
import { at } from "../../support/lists.ts";
import { tabulated } from "./default-run-table.ts";

/**
 * The first arrival that FtP or GFtP could not have decided as this run did, under any tie-break, or undefined if one
 * of its runs is the same.
 *
 * Tie-breaks can be exponentially many, but the one of `Hindsight` serves whenever any does. Under every tie-break, the
 * unseen part of T is a minimum tree of the unseen edges once the accepted ones are contracted. So the prediction that
 * GFtP compares an arrival with is the same under all of them, and they differ only in whether the arriving edge is in
 * T. With hindsight, an edge about to be accepted ranks first among the unseen edges that tie with it, so it is in T if
 * any minimum tree has it. One about to be rejected ranks last, so it is in T only if every minimum tree has it.
 *
 * `couldDecide` gives the same answers, but no run of the paper's algorithm to show, and stored certificates rest on the
 * comparisons that this makes.
 */
export function firstDeviation(
  model: Reference,
  instance: Instance,
  order: readonly number[],
  accepted: EdgeSet,
  recorder?: Recorder,
): number | undefined {
  const deviationOf = (decide: (edge: number, weight: Weight) => boolean) =>
    order.find((edge) => decide(edge, at(instance.actual, edge)) !== accepted.has(edge));
  // Most algorithms take the default ties. On symbolic weights, trying those first then forks no further.
  if (!recorder && deviationOf(startRun(tabulated(model), instance)) === undefined) return undefined;
  return deviationOf(startRun(model, instance, { choices: new Hindsight(order, accepted), recorder }));
}

/**
 * Whether FtP or GFtP could have decided this arrival so, after a run that it could have made. `accepted` and `unseen`
 * are as they are after the arrival. By the argument above, nothing else about the past matters: the edge can be in T
 * unless lighter predictions join its ends, and can be left out if predictions that are no heavier do.
 */
export function couldDecide(
  model: Reference,
  instance: Instance,
  accepted: EdgeSet,
  unseen: EdgeSet,
  edge: number,
): boolean {
  const { graph, predicted, actual } = instance;
  const [own, weight] = [at(predicted, edge), at(actual, edge)];
  const isJoined = (isLight: (prediction: Weight) => boolean) =>
    joins(graph, edge, accepted.without(edge), unseen, (other) => isLight(at(predicted, other)));
  const beatsSwap = () => model !== gftp || isJoined((prediction) => prediction.lt(weight));
  if (accepted.has(edge)) return !(isJoined((prediction) => prediction.lt(own)) && beatsSwap());
  return isJoined((prediction) => prediction.lte(own)) && beatsSwap();
}

/** Whether the edge's ends are joined by sure edges and usable others. It asks only about those on a possible path. */
function joins(
  graph: Graph,
  edge: number,
  sure: EdgeSet,
  others: EdgeSet,
  isUsable: (other: number) => boolean,
): boolean {
  const forest = EdgeSet.of(greedyForest(graph, [...sure, ...others, edge]));
  if (forest.has(edge)) return false;
  const doubtful = treePath(graph, forest, edge).find((other) => others.has(other));
  if (doubtful === undefined) return true;
  return joins(graph, edge, isUsable(doubtful) ? sure.with(doubtful) : sure, others.without(doubtful), isUsable);
}

/** Among equal weights, ranks the accepted edges first, earliest first, and then the rejected ones, latest first. */
class Hindsight extends TieBreaks {
  private readonly preferred: readonly number[];

  constructor(order: readonly number[], accepted: EdgeSet) {
    super(() => 0);
    const rejected = order.filter((edge) => !accepted.has(edge));
    this.preferred = [...order.filter((edge) => accepted.has(edge)), ...rejected.reverse()];
  }

  protected override minimumTree(graph: Graph, weights: readonly Weight[]): EdgeSet {
    const { preferred } = this;
    const rank = ranked(preferred.map((edge) => at(weights, edge))).map((position) => at(preferred, position));
    return EdgeSet.of(greedyForest(graph, rank));
  }

  protected override heaviest(edges: readonly number[], weights: readonly Weight[]): number {
    return this.preferred
      .filter((edge) => edges.includes(edge))
      .reduce((heaviest, edge) => (at(weights, heaviest).lte(at(weights, edge)) ? edge : heaviest));
  }
}
