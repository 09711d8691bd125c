import { InputError } from "../../support/errors.ts";
import { at } from "../../support/lists.ts";
import { trusted } from "../../support/trust.ts";
import {
  checkStartIsUsed,
  checkTakesWeights,
  type Decision,
  type Memory,
  type Rules,
} from "../algorithms/algorithm.ts";
import type { Choices } from "../choices/choices.ts";
import { EdgeSet } from "../graphs/edge-set.ts";
import type { Forecast, Instance } from "../instance.ts";
import { readOnlyRules } from "./read-only-rules.ts";
import type { Recorder } from "./trace.ts";

/** A run between two arrivals. */
export interface RunState<Notes = unknown> {
  readonly unseen: EdgeSet;
  /** Kept here and only ever added to, so an algorithm cannot take a decision back. */
  readonly accepted: EdgeSet;
  readonly memory: Memory;
  readonly notes: Notes;
}

/**
 * The bookkeeping of a proof, kept beside a run, such as the φ of Lemma 1. Unlike the algorithm it may see every weight.
 * Its notes are plain data without weights. The less history they hold, the more orders merge.
 */
export interface Observer<Notes> {
  begin(instance: Instance, memory: Memory, choices: Choices): Notes;
  after(instance: Instance, before: RunState<Notes>, edge: number, decision: Decision, choices: Choices): Notes;
}

/** The observer that notes nothing. */
export const noNotes: Observer<null> = trusted(Object.freeze({ begin: () => null, after: () => null }));

const forecasts = new WeakMap<Recorder, Forecast>();

/**
 * An engine's steps each get their own, since they belong to many runs. A recorded run keeps to one, as `start` does, so
 * that the cross-check sees it if the rules keep anything there.
 */
export function forecastFor({ graph, predicted }: Forecast, recorder: Recorder | undefined): Forecast {
  const kept = recorder && forecasts.get(recorder);
  if (kept?.graph === graph && kept.predicted === predicted) return kept;
  const forecast = { graph, predicted };
  if (recorder) forecasts.set(recorder, forecast);
  return forecast;
}

/** Plays arrivals to a reference algorithm, which is handed each true weight only as it arrives. */
export class Process<Notes = unknown> {
  private readonly rules: Rules;

  constructor(
    readonly code: Rules,
    private readonly observer: Observer<Notes>,
  ) {
    checkStartIsUsed(code);
    checkTakesWeights(code);
    this.rules = readOnlyRules(code, { isObserved: observer !== noNotes });
    if (typeof code.begin === "function" && typeof code.arrive === "function") return;
    throw new InputError(
      `${code.name} is no reference algorithm, so its states are hidden; use outcomesOf, or write it as a class or with reference({ … })`,
    );
  }

  begin(instance: Instance, choices: Choices, recorder?: Recorder): RunState<Notes> {
    const memory = this.rules.begin(forecastFor(instance, recorder), choices);
    recorder?.begin(this.rules.name, memory.tree);
    const notes = this.observer.begin(instance, memory, choices);
    return { unseen: EdgeSet.all(instance.graph.edges.length), accepted: EdgeSet.EMPTY, memory, notes };
  }

  arrive(instance: Instance, state: RunState<Notes>, edge: number, choices: Choices, recorder?: Recorder) {
    const weight = at(instance.actual, edge);
    const decision = this.rules.arrive(forecastFor(instance, recorder), state.memory, edge, weight, choices);
    const { accepted, memory, cycle, evicted } = decision;
    recorder?.step({ edge, accepted, tree: memory.tree, cycle, evicted });
    const after: RunState<Notes> = {
      unseen: state.unseen.without(edge),
      accepted: accepted ? state.accepted.with(edge) : state.accepted,
      memory,
      notes: this.observer.after(instance, state, edge, decision, choices),
    };
    return after;
  }
}
