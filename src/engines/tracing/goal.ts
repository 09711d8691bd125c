import { type Comparison, type Formula, notAFormula } from "../../claims/formula.ts";
import { cached } from "../../support/lists.ts";
import { Atom } from "./atom.ts";
import type { Space } from "./space.ts";
import { formOf } from "./symbolic-weight.ts";

export interface Junction {
  readonly id: number;
  readonly kind: "all" | "any";
  /** At least two. */
  readonly parts: readonly (Atom | Junction)[];
}

/** A formula on symbolic weights, with its negations pushed into the atoms and its constants folded away. */
export type Goal = boolean | Atom | Junction;

/** Builds the goals of one space. It holds one object for each, so goals compare by identity. */
export class Goals {
  private readonly junctions = new Map<string, Junction>();

  constructor(private readonly space: Space) {}

  of(formula: Formula, wanted = true): Goal {
    switch (formula?.kind) {
      case "comparison":
        return wanted ? this.comparison(formula) : this.negation(this.comparison(formula));
      case "fact":
        return formula.holds === wanted;
      case "not":
        return this.of(formula.part, !wanted);
      case "all":
      case "any":
        return this.join(
          (formula.kind === "all") === wanted ? "all" : "any",
          formula.parts.map((part) => this.of(part, wanted)),
        );
      default:
        throw notAFormula(formula);
    }
  }

  negation(goal: Goal): Goal {
    if (typeof goal === "boolean") return !goal;
    if (goal instanceof Atom) return goal.negation;
    const parts = goal.parts.map((part) => this.negation(part));
    return this.join(goal.kind === "all" ? "any" : "all", parts);
  }

  join(kind: Junction["kind"], goals: readonly Goal[]): Goal {
    const neutral = kind === "all";
    const distinct = new Set<Atom | Junction>();
    for (const goal of goals) {
      if (goal === !neutral) return goal;
      if (typeof goal === "boolean") continue;
      if (goal instanceof Atom || goal.kind !== kind) distinct.add(goal);
      else for (const part of goal.parts) distinct.add(part);
    }
    const parts = [...distinct];
    if (parts.length < 2) return parts[0] ?? neutral;
    const key = kind + parts.map((part) => (part instanceof Atom ? part.id : -1 - part.id)).join();
    return cached(this.junctions, key, () => ({ id: this.junctions.size, kind, parts }));
  }

  private comparison({ relation, left, right }: Comparison): Goal {
    const [low, high] = [formOf(left), formOf(right)];
    const upward = this.space.atom(high.minus(low), relation === "<");
    return relation === "=" ? this.join("all", [upward, this.space.atom(low.minus(high), false)]) : upward;
  }
}
