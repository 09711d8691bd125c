import { createHash } from "node:crypto";
import type { FloatNotes } from "../../engines/over-the-reals.ts";
import type { Atom } from "../../engines/tracing/atom.ts";
import { stateKey } from "../../engines/tracing/state-key.ts";
import type { Substitution } from "../../engines/tracing/substitute.ts";
import { AlgorithmFault } from "../../support/errors.ts";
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
  /** Each part is found again by following its own parts from here, since making its name takes far longer. */
  private readonly root: Branch = { children: new Map() };
  private readonly names = new Set<string>();

  state(steps: readonly (Step | undefined)[], fields: Packed): AutomatonState {
    const shown = fields ? stateKey(fields) : "";
    let unseen = 0;
    for (let edge = 0; edge < steps.length; edge++) if (steps[edge]) unseen |= 1 << edge;
    let branch = childOf(this.root, fields ? `${unseen} ${shown}` : unseen);
    for (const step of steps) if (step) branch = childOf(branch, step);
    if (!branch.part) {
      const state = { name: this.name(`state ${steps.map((step) => step?.name)} ${shown}`), steps, fields };
      this.states.set(state.name, state);
      branch.part = state;
    }
    return branch.part as AutomatonState;
  }

  move(accepted: boolean, next: AutomatonState): Step {
    const branch = childOf(childOf(this.root, accepted), next);
    branch.part ??= { name: this.name(`${accepted} ${next.name}`), accepted, next };
    return branch.part as Step;
  }

  /** All faults are one, since an engine only shows that there is one. The code itself then says which. */
  fault(fault: string): Step {
    this.root.part ??= { name: this.name("fault"), fault };
    return this.root.part as Step;
  }

  fork(atom: Atom, ifTrue: Step, ifFalse: Step): Step {
    if (ifTrue === ifFalse) return ifTrue;
    if (atom.strict) return this.fork(atom.negation, ifFalse, ifTrue);
    const branch = childOf(childOf(childOf(this.root, atom), ifTrue), ifFalse);
    branch.part ??= { name: this.name(`if ${atom.form.key}: ${ifTrue.name} ${ifFalse.name}`), atom, ifTrue, ifFalse };
    return branch.part as Step;
  }

  private name(text: string): string {
    const name = createHash("sha256").update(text).digest("base64url").slice(0, 12);
    if (this.names.has(name)) throw new RangeError("two parts of an automaton have the same digest");
    this.names.add(name);
    return name;
  }
}

interface Branch {
  readonly children: Map<unknown, Branch>;
  part?: Step | AutomatonState;
}

function childOf({ children }: Branch, key: unknown): Branch {
  let child = children.get(key);
  if (!child) {
    child = { children: new Map() };
    children.set(key, child);
  }
  return child;
}
