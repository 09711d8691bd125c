import type { Domain } from "../../src/claims/domain.ts";
import { checkBranchingOnSamples } from "../../src/engines/steps/branching.ts";
import { worstExpectation } from "../../src/engines/steps/expectation.ts";
import { replayedExpectation } from "../../src/engines/steps/replayed-expectation.ts";
import { successors } from "../../src/engines/steps/successors.ts";
import { type Algorithm, isReference, type Reference } from "../../src/problem/algorithms/algorithm.ts";
import type { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import type { Instance } from "../../src/problem/instance.ts";
import { trueCost } from "../../src/problem/measures/costs.ts";
import { times, total } from "../../src/problem/numbers/arithmetic.ts";
import type { Rational } from "../../src/problem/numbers/rational.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import { agreeing, inLockstep, type LockstepMemory } from "../../src/problem/runs/lockstep.ts";
import { play } from "../../src/problem/runs/play.ts";
import { noNotes, Process, type RunState } from "../../src/problem/runs/process.ts";
import { refereed } from "../../src/problem/runs/refereed-cost.ts";
import { at } from "../../src/support/lists.ts";
import { smallSampleLimits, standardLimits } from "../inputs/scope-limits.ts";
import { explainMeans } from "./explain-mean.ts";
import { type InstanceModel, referenceDomain } from "./instance-domain.ts";
import { namingTies } from "./naming-ties.ts";
import { anyOrder, limitsForReplay, replaying } from "./replayed.ts";

/** A weighted sum of algorithms' costs. */
export type Blend<Kind = Algorithm> = readonly (readonly [algorithm: Kind, factor: Rational])[];

export interface Comparison {
  readonly instance: Instance;
  /** What each runner pays, all in the same order. */
  readonly costs: readonly Weight[];
  /** The exact mean of each blend over all orders, with ties after the first tree broken so as to make it largest. */
  readonly means: readonly Weight[];
}

/**
 * Several algorithms on the same instances. Reference algorithms range over all tie-breaks, but agree wherever they
 * face the same tie. Any other algorithm has one way of breaking ties, so beside it the references take their default.
 */
export function comparisonsOf(runners: readonly Algorithm[], blends: readonly Blend[]): Domain<Comparison, Graph> {
  const algorithms = [...new Set([...runners, ...averaged(blends)])];
  if (algorithms.every(isReference)) {
    const domain = sideBySide(algorithms, runners as Reference[], blends as Blend<Reference>[]);
    return algorithms.length > 1 ? namingTies("broken alike", algorithms, domain) : domain;
  }
  return namingTies("default ties", algorithms, replayedInTurn(algorithms, runners, blends));
}

const averaged = (blends: readonly Blend[]) => blends.flat().map(([algorithm]) => algorithm);

const treesOf = ({ memory }: RunState) => (memory as LockstepMemory).members.map(({ accepted }) => accepted);

function costsOf(instance: Instance, algorithms: readonly Algorithm[], trees: readonly Iterable<number>[]): Weight[] {
  return trees.map((tree, index) => trueCost(instance, refereed(at(algorithms, index), instance, tree)));
}

function sideBySide(
  algorithms: readonly Reference[],
  runners: readonly Reference[],
  blends: readonly Blend<Reference>[],
): Domain<Comparison, Graph, { readonly means: readonly Weight[]; readonly run: RunState<null> }> {
  const averagers = blends.map((blend) => {
    const members = blend.map(([algorithm]) => algorithm);
    const payoff = (instance: Instance, trees: readonly EdgeSet[]) =>
      total(costsOf(instance, members, trees).map((cost, index) => times(at(blend, index)[1], cost)));
    return { process: new Process(inLockstep(members), noNotes), payoff };
  });
  const alone = averaged(blends).map((algorithm) => new Process(algorithm as Reference, noNotes));
  const hasRun = runners.length > 0;
  const limits = blends.length > 0 ? smallSampleLimits : standardLimits;
  const orders = hasRun ? "merged" : blends.length > 0 ? "averaged" : "none";
  return referenceDomain(algorithms, { limits, orders }, (instance, recorder) => {
    explainMeans(averaged(blends), instance, recorder);
    for (const process of alone) checkBranchingOnSamples(process, instance);
    const together = new Process(inLockstep(runners, recorder), noNotes);
    const isOver = (run: RunState) => !hasRun || run.unseen.isEmpty;
    return {
      start(choices) {
        const shared = agreeing(choices);
        const means = averagers.map(({ process, payoff }) => {
          const first = process.begin(instance, shared());
          return worstExpectation(successors(process, instance), (state) =>
            state.unseen.isEmpty ? payoff(instance, treesOf(state)) : undefined,
          )(first);
        });
        return { means, run: together.begin(instance, shared()) };
      },
      next: ({ means, run }, choices) =>
        isOver(run)
          ? undefined
          : { means, run: together.arrive(instance, run, choices.nextArrival(run.unseen), choices) },
      subject: ({ means, run }) =>
        isOver(run) ? { instance, means, costs: costsOf(instance, runners, treesOf(run)) } : undefined,
    };
  });
}

function replayedInTurn(
  algorithms: readonly Algorithm[],
  runners: readonly Algorithm[],
  blends: readonly Blend[],
): Domain<Comparison, Graph> {
  const hasRun = runners.length > 0;
  const model: InstanceModel<Comparison, Omit<Comparison, "instance">> = (instance, recorder) => ({
    start(choices) {
      explainMeans(averaged(blends), instance, recorder);
      const order = hasRun ? anyOrder(instance.graph, choices) : [];
      const trees = runners.map((algorithm) => play(algorithm, instance, order, { recorder }));
      const meanOf = (blend: Blend) =>
        total(blend.map(([algorithm, factor]) => times(factor, replayedExpectation(algorithm, instance))));
      return { costs: costsOf(instance, runners, trees), means: blends.map(meanOf) };
    },
    subject: (results) => ({ instance, ...results }),
  });
  const limits = limitsForReplay(algorithms, blends.length > 0 ? "replayed-mean" : "replayed");
  return replaying(algorithms, hasRun ? "replayed" : "replayed-mean", model, limits);
}
