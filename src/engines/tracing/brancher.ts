import type { Atom } from "./atom.ts";

/** Resolves the forks of a symbolic run. Whoever implements it reruns the program until every path is taken. */
export interface Brancher {
  /** Whether the atom holds on this path. The path forks unless its conditions already settle that. */
  decide(atom: Atom): boolean;
  /** Forks into one path for each guard, on which all of the guard's atoms are assumed. Guards may overlap. */
  branch(guards: readonly (readonly Atom[])[]): number;
}
