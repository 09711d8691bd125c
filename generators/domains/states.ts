import type { Domain } from "../../src/claims/domain.ts";
import { type Reference, treatsLabelsAlike } from "../../src/problem/algorithms/algorithm.ts";
import { fingerprint } from "../../src/problem/algorithms/fingerprint.ts";
import type { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { type Instance, instanceOf } from "../../src/problem/instance.ts";
import { type Observer, Process, type RunState } from "../../src/problem/runs/process.ts";
import { readOnlyObserver } from "../../src/problem/runs/read-only-observer.ts";
import { instanceInputs } from "../inputs/instance-inputs.ts";
import { type ScopeLimits, standardLimits } from "../inputs/scope-limits.ts";
import { sharedDomain } from "./shared-domain.ts";

/** A run of a reference algorithm, between two arrivals. */
export interface Moment<Notes> {
  readonly instance: Instance;
  /** The paper's T. */
  readonly tree: EdgeSet;
  /** The paper's U. */
  readonly unseen: EdgeSet;
  readonly accepted: EdgeSet;
  readonly notes: Notes;
}

/** The domain of a process, where `view` says what claims see of each state. */
export function processDomain<Notes, Subject>(
  algorithm: Reference,
  observer: Observer<Notes>,
  limits: ScopeLimits,
  view: (instance: Instance, state: RunState<Notes>) => Subject | undefined,
): Domain<Subject, Graph, RunState<Notes>> {
  const process = new Process(algorithm, observer);
  return {
    inputs: instanceInputs({ limits, orders: "merged" }),
    ignoresLabels: treatsLabelsAlike(algorithm),
    fingerprint: fingerprint(algorithm),
    model(graph, weights, recorder) {
      const instance = instanceOf(graph, weights);
      return {
        start: (choices) => process.begin(instance, choices, recorder),
        next: (state, choices) =>
          state.unseen.isEmpty
            ? undefined
            : process.arrive(instance, state, choices.nextArrival(state.unseen), choices, recorder),
        subject: (state) => view(instance, state),
      };
    },
  };
}

/** Every moment of every run, from before the first arrival to after the last, with an observer's notes. */
export function statesOf<Notes>(algorithm: Reference, observer: Observer<Notes>, limits: ScopeLimits = standardLimits) {
  return sharedDomain([statesOf, algorithm, observer, limits], () =>
    processDomain(
      algorithm,
      readOnlyObserver(observer),
      limits,
      (instance, { memory, unseen, accepted, notes }): Moment<Notes> => {
        return { instance, tree: memory.tree, unseen, accepted, notes };
      },
    ),
  );
}
