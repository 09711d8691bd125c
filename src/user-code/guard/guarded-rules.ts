import { stateKey } from "../../engines/tracing/state-key.ts";
import {
  type Decision,
  type Memory,
  type Reference,
  type Rules,
  reference,
  treatsLabelsAlike,
} from "../../problem/algorithms/algorithm.ts";
import { ChoiceLog } from "../../problem/choices/choice-log.ts";
import type { Choices } from "../../problem/choices/choices.ts";
import { AlgorithmFault, messageOf, Undecided } from "../../support/errors.ts";
import { CAUSES, CLOSE_LOOK, FIRST_RUNS, PERIOD } from "./repetition.ts";
import { type Call, NO_EDGE, returned, threw, when } from "./watched-run.ts";

/** A replay is among the very first runs of its process, and must show the fault again. */
const FIRST_STEPS = 16;

/**
 * A user's reference algorithm, still open to every tie-break, with each step under guard: it is an `AlgorithmFault`
 * if one throws, hangs, returns the wrong thing, or is seen to answer differently to the same input and ties.
 */
export function guardedRules(rules: Reference, enter: Call): Reference {
  const { name } = rules;
  const steps = new StepRepeater(name);
  const call = <Result>(edge: number, step: () => Result) =>
    enter(() => {
      try {
        return step();
      } catch (error) {
        throw threw(name, error, edge);
      }
    });
  const guarded: Rules = {
    name,
    begin: (forecast, choices) =>
      steps.take(NO_EDGE, null, choices, (given) => {
        const memory = call(NO_EDGE, () => rules.begin(forecast, given));
        if (typeof memory === "object" && !(memory instanceof Promise)) return { accepted: false, memory };
        throw returned(name, memory, NO_EDGE, "its memory, such as { tree }");
      }).memory,
    arrive: (forecast, memory, edge, weight, choices) =>
      steps.take(edge, memory, choices, (given) => {
        const decision = call(edge, () => rules.arrive(forecast, memory, edge, weight, given));
        if (typeof decision?.accepted === "boolean" && typeof decision.memory === "object") return decision;
        const wrong = typeof decision?.accepted === "boolean" ? decision : (decision?.accepted ?? decision);
        throw returned(name, wrong, edge, "true or false in { accepted, memory }");
      }),
  };
  return reference(guarded, { ignoresLabels: treatsLabelsAlike(rules) });
}

/** Takes a fixed sample of the steps again, with the same answers at their ties, as `Repeater` does with whole runs. */
class StepRepeater {
  private steps = 0;
  private isSuspect = false;

  constructor(private readonly name: string) {}

  take(edge: number, before: Memory | null, choices: Choices, step: (choices: Choices) => Decision): Decision {
    if (++this.steps > FIRST_RUNS && this.steps % PERIOD !== 0 && !this.isSuspect) return step(choices);
    const log = new ChoiceLog();
    const key = this.keyOf(before);
    const decision = step(log.recording(choices));
    const outcome = this.keyOf([decision.accepted, decision.memory]);
    // A step that has changed its memory in place cannot be taken again. The engines that merge states refuse it.
    if (this.keyOf(before) !== key) return decision;
    const differs = (): never => {
      this.isSuspect = true;
      throw new AlgorithmFault(`${this.name} answered differently to the same input ${when(edge)}. ${CAUSES}`);
    };
    for (let left = this.isSuspect || this.steps <= FIRST_STEPS ? CLOSE_LOOK : 1; left > 0; left--) {
      const { accepted, memory } = step(log.replaying(differs));
      if (this.keyOf([accepted, memory]) !== outcome) differs();
    }
    return decision;
  }

  private keyOf(state: unknown): string {
    try {
      return stateKey(state);
    } catch (error) {
      throw new Undecided(`the memory of ${this.name} is not plain data: ${messageOf(error)}`);
    }
  }
}
