import type { Domain } from "../../src/claims/domain.ts";
import { type Reference, treatsLabelsAlike } from "../../src/problem/algorithms/algorithm.ts";
import { fingerprint } from "../../src/problem/algorithms/fingerprint.ts";
import type { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { type Instance, instanceOf } from "../../src/problem/instance.ts";
import { noNotes, type Observer, Process, type RunState } from "../../src/problem/runs/process.ts";
import { readOnlyObserver } from "../../src/problem/runs/read-only-observer.ts";
import { refuseSurplus } from "../../src/support/surplus-arguments.ts";
import type { AlgorithmClass, RunObject } from "../../src/user-code/guard/definition.ts";
import type { Fields } from "../../src/user-code/guard/fields.ts";
import { instanceInputs } from "../inputs/instance-inputs.ts";
import { replayLimits, type ScopeLimits, standardLimits } from "../inputs/scope-limits.ts";
import { type ObjectMoment, type ObjectStateOptions, objectStates } from "./object-states.ts";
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

/**
 * Every moment of every run, from before the first arrival to after the last, with an observer's notes if there is one.
 * Claims see the tree of a reference algorithm, and the fields of a class's object.
 */
export function statesOf<Notes = null>(
  algorithm: Reference,
  observer?: Observer<Notes>,
  limits?: ScopeLimits,
): Domain<Moment<Notes>, Graph, RunState<Notes>>;
export function statesOf<Run extends RunObject, Notes = null>(
  algorithm: AlgorithmClass<Run>,
  options?: ObjectStateOptions<Fields<Run>, Notes>,
  limits?: ScopeLimits,
): Domain<ObjectMoment<Fields<Run>, Notes>, Graph>;
export function statesOf(algorithm: Reference | AlgorithmClass, observer: object = noNotes, limits?: ScopeLimits) {
  if (arguments.length > 3) refuseSurplus("statesOf", 3, arguments, "make one claim for each algorithm");
  if (typeof algorithm === "function") {
    return sharedDomain([statesOf, algorithm, observer, limits ?? replayLimits], () =>
      objectStates(algorithm, observer, limits ?? replayLimits),
    );
  }
  return sharedDomain([statesOf, algorithm, observer, limits ?? standardLimits], () =>
    processDomain(
      algorithm,
      readOnlyObserver(observer as Observer<unknown>),
      limits ?? standardLimits,
      (instance, { memory, unseen, accepted, notes }): Moment<unknown> => {
        return { instance, tree: memory.tree, unseen, accepted, notes };
      },
    ),
  ) as Domain<unknown, Graph>;
}
