import { Atom } from "../../tracing/atom.ts";
import type { Goal } from "../../tracing/goal.ts";

/** A path's conditions. They imply themselves, and the orders that a chain of them gives. */
export class Knowledge {
  static readonly NONE = new Knowledge([]);

  private readonly reached: (readonly number[] | undefined)[] = [];

  private constructor(readonly atoms: readonly Atom[]) {}

  /** With these atoms too, or undefined if one of them contradicts the rest. */
  with(atoms: readonly Atom[]): Knowledge | undefined {
    let known: Knowledge = this;
    for (const atom of atoms) {
      if (known.implies(atom.negation)) return undefined;
      if (!known.implies(atom)) known = new Knowledge([...known.atoms, atom]);
    }
    return known;
  }

  implies(goal: Goal): boolean {
    if (typeof goal === "boolean") return goal;
    if (!(goal instanceof Atom)) {
      const isImplied = (part: Goal) => this.implies(part);
      return goal.kind === "all" ? goal.parts.every(isImplied) : goal.parts.some(isImplied);
    }
    if (goal.low < 0) return this.atoms.includes(goal);
    return (this.above(goal.low)[goal.high] ?? 0) >= (goal.strict ? 2 : 1);
  }

  /** For each variable: 1 if a chain shows that it is at least this one, and 2 if it shows that it is greater. */
  private above(variable: number): readonly number[] {
    const known = this.reached[variable];
    if (known) return known;
    const levels: number[] = [];
    levels[variable] = 1;
    for (let changed = true; changed; ) {
      changed = false;
      for (const { low, high, strict } of this.atoms) {
        const from = low < 0 ? 0 : (levels[low] ?? 0);
        const level = from > 0 && strict ? 2 : from;
        if (level === 0 || level <= (levels[high] ?? 0)) continue;
        levels[high] = level;
        changed = true;
      }
    }
    this.reached[variable] = levels;
    return levels;
  }
}
