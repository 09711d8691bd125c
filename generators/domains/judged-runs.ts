import type { Domain } from "../../src/claims/domain.ts";
import { couldDecide, firstDeviation } from "../../src/engines/steps/conformance.ts";
import { type Algorithm, isReference, type Reference } from "../../src/problem/algorithms/algorithm.ts";
import { BUILT_IN_ALGORITHMS } from "../../src/problem/algorithms/built-in.ts";
import { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import type { Instance } from "../../src/problem/instance.ts";
import { play } from "../../src/problem/runs/play.ts";
import { at } from "../../src/support/lists.ts";
import type { InstanceModel } from "./instance-domain.ts";
import { automataFor, type Bookkeeping, mergedModel, merging } from "./merged-runs.ts";
import { namingTies } from "./naming-ties.ts";
import type { Outcome } from "./outcomes.ts";
import { anyOrder, replaying, treeOf } from "./replayed.ts";
import { sharedDomain } from "./shared-domain.ts";

export interface JudgedRun extends Outcome {
  /** The first arrival that the paper's algorithm could not have decided in that way, if there is one. */
  readonly deviation: number | undefined;
}

/** Every run of an algorithm, each held against the paper's FtP or GFtP. A user's reference takes every tie-break. */
export function judgedRuns(algorithm: Algorithm, model: Reference): Domain<JudgedRun, Graph> {
  // Stored certificates about a built-in one cover its default ties.
  if (!isReference(algorithm) || BUILT_IN_ALGORITHMS.includes(algorithm)) {
    const runs = sharedDomain([judgedRuns, algorithm, model], () => runsBeside(algorithm, model, deviations));
    return namingTies("default ties", [algorithm], runs);
  }
  const underTies: InstanceModel<JudgedRun, Omit<JudgedRun, "instance">> = (instance, recorder) => ({
    start(choices) {
      const order = anyOrder(instance.graph, choices);
      const tree = EdgeSet.of(play(algorithm, instance, order, { choices, recorder }));
      return { tree, deviation: firstDeviation(model, instance, order, tree, recorder) };
    },
    subject: (run) => ({ instance, ...run }),
  });
  return namingTies("all ties", [algorithm], replaying([algorithm, model], "replayed", underTies));
}

/**
 * The same runs, for claims that read no deviation. Where runs merge, none is looked for, since that would double the
 * time of a proof. Where they are replayed it is, as the states in stored certificates have it.
 */
export function unjudgedRuns(algorithm: Algorithm, model: Reference): Domain<Outcome, Graph> {
  const unjudged = () => ({ begin: () => undefined, after: () => undefined });
  return sharedDomain([unjudgedRuns, algorithm, model], () => runsBeside(algorithm, model, unjudged));
}

function runsBeside(algorithm: Algorithm, model: Reference, judge: typeof deviations): Domain<JudgedRun, Graph> {
  const runs: InstanceModel<JudgedRun> = (instance, recorder) => {
    const automata = automataFor([algorithm], instance);
    if (automata) {
      return mergedModel(automata, instance, judge(model, instance), ({ accepted, notes }) => {
        return { instance, tree: at(accepted, 0), deviation: notes };
      });
    }
    return {
      start(choices) {
        const order = anyOrder(instance.graph, choices);
        const tree = treeOf(algorithm, instance, order, recorder);
        const deviation = firstDeviation(model, instance, order, tree);
        if (recorder && deviation !== undefined) firstDeviation(model, instance, order, tree, recorder);
        return { tree, deviation };
      },
      subject: (run: Omit<JudgedRun, "instance">) => ({ instance, ...run }),
    };
  };
  return merging([algorithm], replaying([algorithm, model], "replayed", runs));
}

function deviations(model: Reference, instance: Instance): Bookkeeping<number | undefined> {
  return {
    begin: () => undefined,
    after: ({ notes }, edge, { accepted, unseen }) =>
      notes ?? (couldDecide(model, instance, at(accepted, 0), unseen, edge) ? undefined : edge),
  };
}
