import type { Domain, Model } from "../../src/claims/domain.ts";
import { couldDecide, firstDeviation } from "../../src/engines/steps/conformance.ts";
import type { Algorithm, Reference } from "../../src/problem/algorithms/algorithm.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { type Instance, instanceOf } from "../../src/problem/instance.ts";
import { at } from "../../src/support/lists.ts";
import { automataFor, type Bookkeeping, mergedModel, merging } from "./merged-runs.ts";
import type { Outcome } from "./outcomes.ts";
import { anyOrder, replaying, treeOf } from "./replayed.ts";
import { sharedDomain } from "./shared-domain.ts";

export interface JudgedRun extends Outcome {
  /** The first arrival that the paper's algorithm could not have decided in that way, if there is one. */
  readonly deviation: number | undefined;
}

/** Every run of an algorithm, each held against the paper's FtP or GFtP. */
export function judgedRuns(algorithm: Algorithm, model: Reference): Domain<JudgedRun, Graph> {
  return sharedDomain([judgedRuns, algorithm, model], () => runsBeside(algorithm, model, deviations));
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
  return merging([algorithm], {
    ...replaying([algorithm, model], "replayed"),
    model(graph, weights, recorder): Model<JudgedRun> {
      const instance = instanceOf(graph, weights);
      const automata = automataFor([algorithm], graph, weights);
      if (automata) {
        return mergedModel(automata, weights, judge(model, instance), ({ accepted, notes }) => {
          return { instance, tree: at(accepted, 0), deviation: notes };
        });
      }
      return {
        start(choices) {
          const order = anyOrder(graph, choices);
          const tree = treeOf(algorithm, instance, order, recorder);
          const deviation = firstDeviation(model, instance, order, tree);
          if (recorder && deviation !== undefined) firstDeviation(model, instance, order, tree, recorder);
          return { tree, deviation };
        },
        subject: (run: Omit<JudgedRun, "instance">) => ({ instance, ...run }),
      };
    },
  });
}

function deviations(model: Reference, instance: Instance): Bookkeeping<number | undefined> {
  return {
    begin: () => undefined,
    after: ({ notes }, edge, { accepted, unseen }) =>
      notes ?? (couldDecide(model, instance, at(accepted, 0), unseen, edge) ? undefined : edge),
  };
}
