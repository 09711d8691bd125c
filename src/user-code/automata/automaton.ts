import { createHash } from "node:crypto";
import type { FloatNotes } from "../../engines/over-the-reals.ts";
import type { Atom } from "../../engines/tracing/atom.ts";
import { stateKey } from "../../engines/tracing/state-key.ts";
import type { Substitution } from "../../engines/tracing/substitute.ts";
import { AlgorithmFault } from "../../support/errors.ts";
import { cached } from "../../support/lists.ts";
import type { Packed } from "../guard/fields.ts";

/** A name is a digest of all that can happen from there on, so it is the same in every process. */
interface Named {
  readonly name: string;
}

/** An algorithm between two arrivals. */
export interface AutomatonState extends Named {
  /** By the edge that arrives. */
  readonly steps: readonly (Step | undefined)[];
  /** The fields of a class's object, where the automaton was asked to show them. */
  readonly fields: Packed;
}

export interface Move extends Named {
  readonly accepted: boolean;
  readonly next: AutomatonState;
}

interface Fork extends Named {
  readonly atom: Atom;
  readonly ifTrue: Step;
  readonly ifFalse: Step;
}

/** The comparisons of one step, as a tree. Its variables are the predictions, and then the true weights. */
export type Step = Move | Fork | (Named & { readonly fault: string });

/**
 * All that an algorithm can do on one graph. Each step is traced without the comparisons that came before it, so some
 * of its paths, and the faults on them, may be impossible.
 */
export interface Automaton {
  readonly start: Step;
  readonly states: ReadonlyMap<string, AutomatonState>;
  /** Set where it stands for code on plain numbers, run on all reals. */
  readonly notes?: FloatNotes;
}

export function stateOf({ states }: Automaton, name: string): AutomatonState {
  const state = states.get(name);
  if (!state) throw new RangeError(`the automaton has no state ${name}`);
  return state;
}

/** Makes the comparisons of a step. A substitution knows atoms by their ids, so it serves one automaton only. */
export function follow(first: Step | undefined, weights: Substitution): Move {
  let step = first;
  while (step && "atom" in step) step = weights.satisfies(step.atom) ? step.ifTrue : step.ifFalse;
  if (!step) throw new RangeError("an edge arrived twice");
  if ("fault" in step) throw new AlgorithmFault(step.fault);
  return step;
}

/** Builds an automaton from its last steps up. Parts with the same future are one object, whatever led to them. */
export class AutomatonBuilder {
  readonly states = new Map<string, AutomatonState>();
  private readonly parts = new Map<string, Named>();
  private readonly names = new Set<string>();
  private readonly atomTexts = new Map<Atom, string>();

  state(steps: readonly (Step | undefined)[], fields: Packed): AutomatonState {
    return this.part(`state ${steps.map((step) => step?.name)} ${fields ? stateKey(fields) : ""}`, (name) => {
      const state = { name, steps, fields };
      this.states.set(name, state);
      return state;
    });
  }

  move(accepted: boolean, next: AutomatonState): Step {
    return this.part(`${accepted} ${next.name}`, (name) => ({ name, accepted, next }));
  }

  fault(fault: string): Step {
    return this.part("fault", (name) => ({ name, fault }));
  }

  fork(atom: Atom, ifTrue: Step, ifFalse: Step): Step {
    if (ifTrue === ifFalse) return ifTrue;
    if (atom.strict) return this.fork(atom.negation, ifFalse, ifTrue);
    const question = cached(this.atomTexts, atom, () => atom.form.key);
    return this.part(`if ${question}: ${ifTrue.name} ${ifFalse.name}`, (name) => ({ name, atom, ifTrue, ifFalse }));
  }

  private part<Part extends Named>(text: string, make: (name: string) => Part): Part {
    return cached(this.parts, text, () => {
      const name = createHash("sha256").update(text).digest("base64url").slice(0, 12);
      if (this.names.has(name)) throw new RangeError("two parts of an automaton have the same digest");
      this.names.add(name);
      return make(name);
    }) as Part;
  }
}
