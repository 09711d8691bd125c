import type { Domain } from "../../src/claims/domain.ts";
import type { Reference } from "../../src/problem/algorithms/algorithm.ts";
import type { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import type { Instance } from "../../src/problem/instance.ts";
import { noNotes, type Observer, Process, type RunState } from "../../src/problem/runs/process.ts";
import { readOnlyObserver } from "../../src/problem/runs/read-only-observer.ts";
import { wrapping } from "../../src/support/outer-state/wrapping.ts";
import { refuseSurplus } from "../../src/support/surplus-arguments.ts";
import type { AlgorithmClass, RunObject } from "../../src/user-code/guard/definition.ts";
import type { Fields } from "../../src/user-code/guard/fields.ts";
import { replayLimits, type ScopeLimits, standardLimits } from "../inputs/scope-limits.ts";
import { referenceDomain } from "./instance-domain.ts";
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
  return referenceDomain([algorithm], { limits, orders: "merged" }, (instance, recorder) => ({
    start: (choices) => process.begin(instance, choices, recorder),
    next: (state, choices) =>
      state.unseen.isEmpty
        ? undefined
        : process.arrive(instance, state, choices.nextArrival(state.unseen), choices, recorder),
    subject: (state) => view(instance, state),
  }));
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
  const scope = limits ?? (typeof algorithm === "function" ? replayLimits : standardLimits);
  return sharedDomain([statesOf, algorithm, observer, scope], () => {
    const domain: Domain<unknown, Graph> =
      typeof algorithm === "function"
        ? objectStates(algorithm, observer, scope)
        : processDomain(algorithm, readOnlyObserver(observer as Observer<unknown>), scope, momentOf);
    wrapping(domain.model, { observer });
    return domain;
  });
}

function momentOf<Notes>(instance: Instance, { memory, unseen, accepted, notes }: RunState<Notes>): Moment<Notes> {
  return { instance, tree: memory.tree, unseen, accepted, notes };
}
