import type { Ends } from "../../problem/graphs/graph.ts";

/** A safe integer, or "p/q". */
export type StoredNumber = number | string;

/** Unknowns are numbered with the variables first, and then the proof's maxima. */
export type StoredForm = [unknowns: number[], coefficients: StoredNumber[], constant: StoredNumber];

export type StoredRefutation =
  | ["sum", atoms: number[], multipliers: StoredNumber[]]
  | ["cases" | "options", goalOrUnknown: number, branches: StoredRefutation[]];

/** One unit's proof, as plain data. Atoms and goals are named by their position in `goals`. */
export type StoredProof = {
  region: string;
  variables: number;
  /** Set if the runs of users' algorithms were let merge. The states are then those of their automata. */
  merged?: true | undefined;
  /** Each is the largest sum of its terms over the subsets of one size, or over a graph's spanning trees. */
  maxima: [sets: number | { n: number; edges: readonly Ends[] }, terms: StoredForm[]][];
  goals: ([">" | ">=", StoredForm] | ["all" | "any", parts: number[]])[];
  invariants: [conditions: number[], states: string[]][];
  lemmas: [premises: number[], goal: number, refutation: StoredRefutation][];
  /**
   * Obligations without a lemma, which are exported for other solvers and left out of certificates: those that the order
   * of the variables settled, and those that failed, with the id of the claim that they refute.
   */
  others?: [conditions: number[], goal: number, refutedClaim: string | null][];
};
