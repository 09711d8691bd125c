import { Rational } from "../../problem/numbers/rational.ts";
import { at, cached } from "../../support/lists.ts";
import type { Inequality, Multiple } from "../solver/inequality.ts";
import { LinearSystem } from "../solver/linear-system.ts";
import { Atom } from "../tracing/atom.ts";
import type { Goal } from "../tracing/goal.ts";
import type { LinearForm, Unknown } from "../tracing/linear-form.ts";

interface AtomRow extends Inequality {
  readonly atom?: Atom;
}

export type AtomAnswer =
  | { readonly multiples: readonly Multiple<Atom>[] }
  | { readonly solved: (unknown: Unknown) => Rational; readonly weights: readonly Rational[] };

/** Atoms over positive variables, as a linear system in which each maximum is just another unknown. */
export class AtomSystem {
  private readonly positions = new Map<Unknown, number>();
  private readonly rows = new Map<Atom, AtomRow>();
  private readonly system: LinearSystem;

  /** Atoms may mention the variables, and the maxima that the goals are built from. */
  constructor(
    private readonly variables: number,
    goals: readonly Goal[],
  ) {
    for (const goal of goals) this.placeGoal(goal);
    this.system = new LinearSystem(variables + this.positions.size);
    for (let variable = 0; variable < variables; variable++) {
      this.system.add({ positions: [variable], coefficients: [Rational.ONE], constant: Rational.ZERO, strict: true });
    }
  }

  private placeGoal(goal: Goal): void {
    if (goal instanceof Atom) this.placeForm(goal.form);
    else if (typeof goal !== "boolean") for (const part of goal.parts) this.placeGoal(part);
  }

  private placeForm(form: LinearForm): void {
    for (const unknown of form.unknowns) {
      if (!unknown.maximum || this.positions.has(unknown)) continue;
      this.positions.set(unknown, this.variables + this.positions.size);
      for (const term of unknown.maximum.terms) this.placeForm(term);
    }
  }

  private position(unknown: Unknown): number {
    return this.positions.get(unknown) ?? unknown.id;
  }

  /** Says whether the atom is new. */
  add(atom: Atom): boolean {
    const { unknowns, coefficients, constant } = atom.form;
    const row = cached(this.rows, atom, () => {
      const positions = unknowns.map((unknown) => this.position(unknown));
      return { positions, coefficients, constant, strict: atom.strict, atom };
    });
    return this.system.add(row);
  }

  remove(atom: Atom): void {
    const row = this.rows.get(atom);
    if (row) this.system.remove(row);
  }

  solve(): AtomAnswer {
    const answer = this.system.solve();
    if ("point" in answer) {
      const { point } = answer;
      return { solved: (unknown) => at(point, this.position(unknown)), weights: point.slice(0, this.variables) };
    }
    const multiples: Multiple<Atom>[] = [];
    for (const [row, multiplier] of answer.contradiction) {
      const { atom }: AtomRow = row;
      if (atom) multiples.push([atom, multiplier]);
    }
    return { multiples };
  }
}
