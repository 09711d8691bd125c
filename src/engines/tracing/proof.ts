import type { Rational } from "../../problem/numbers/rational.ts";
import type { Atom } from "./atom.ts";
import type { Goal, Junction } from "./goal.ts";
import type { Unknown } from "./linear-form.ts";

/** Shows that some assumptions contradict each other. */
export type Refutation =
  /** These multiples of assumptions, and of bounds "maximum ≥ option", add up to something false of positive variables. */
  | { readonly kind: "sum"; readonly multiples: readonly (readonly [Atom, Rational])[] }
  /** One branch for each part of an assumed disjunction. */
  | { readonly kind: "cases"; readonly of: Junction; readonly branches: readonly Refutation[] }
  /** One branch for each option of a maximum, in which the maximum is at most that option. */
  | { readonly kind: "options"; readonly of: Unknown; readonly branches: readonly Refutation[] };

/** The question whether the conditions imply the goal. */
export interface Obligation {
  readonly conditions: readonly Atom[];
  readonly goal: Goal;
}

/** The premises imply the goal, because they and its negation are refuted. */
export interface Lemma {
  readonly premises: readonly Atom[];
  readonly goal: Goal;
  readonly refutation: Refutation;
}

/** A proof for all the weights of one region. */
export interface Proof {
  readonly lemmas: readonly Lemma[];
  /** By the key of a state: sets of conditions, under each of which the claims hold there and from there on. */
  readonly invariants: ReadonlyMap<string, readonly (readonly Atom[])[]>;
}
