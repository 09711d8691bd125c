import type { Formula } from "../../claims/formula.ts";
import { shuffled } from "../../problem/choices/random-picks.ts";
import type { Pick } from "../../problem/choices/tie-breaks.ts";
import type { Rational } from "../../problem/numbers/rational.ts";
import { Undecided } from "../../support/errors.ts";
import { at } from "../../support/lists.ts";
import { Lemmas } from "../symbolic/lemmas.ts";
import type { Atom } from "../tracing/atom.ts";
import type { Brancher } from "../tracing/brancher.ts";
import { Facts } from "../tracing/facts.ts";
import { Goals } from "../tracing/goal.ts";
import type { Space } from "../tracing/space.ts";
import { Substitution } from "../tracing/substitute.ts";

/**
 * Takes one path through a program, with a random option at each fork. So a narrow path is as likely as a wide one. It
 * does without the prover's explorer, whose paths it is to check.
 */
export class RandomPath implements Brancher {
  private readonly goals: Goals;
  private readonly lemmas: Lemmas;
  private facts: Facts;

  constructor(
    private readonly space: Space,
    private readonly pick: Pick,
  ) {
    this.goals = new Goals(space);
    this.lemmas = new Lemmas(space, this.goals);
    this.facts = Facts.none(space.size);
  }

  /** What the program returns on a new path. */
  take<Result>(program: () => Result): Result {
    const { space } = this;
    this.facts = Facts.none(space.size);
    space.brancher = this;
    const result = program();
    if (space.spoiled !== undefined) throw new Undecided(space.spoiled);
    return result;
  }

  /** Weights that take the last path and make the formula false, if there are any. */
  against(formula: Formula): readonly Rational[] | undefined {
    const attempt = this.lemmas.prove(this.goals.of(formula), this.facts);
    return "weights" in attempt ? attempt.weights : undefined;
  }

  /** Weights that take the last path. It narrows that path. */
  solve(): readonly Rational[] {
    const { space } = this;
    // The solver would give all the weights that the path leaves free one value, which hides most differences.
    shuffled(this.pick, space.variables).sort((a, b) => a.cmp(b));
    const solution = this.lemmas.prove(false, this.facts);
    return "weights" in solution ? solution.weights : space.spoil("a path had no solution");
  }

  /** Whether these weights, too, take the last path. */
  isTakenBy(weights: readonly Rational[]): boolean {
    const values = new Substitution(weights);
    return this.facts.atoms().every((atom) => values.satisfies(atom));
  }

  decide(atom: Atom): boolean {
    if (this.facts.entails(atom)) return true;
    return !this.facts.entails(atom.negation) && this.branch([[atom], [atom.negation]]) === 0;
  }

  branch(guards: readonly (readonly Atom[])[]): number {
    for (const option of shuffled(this.pick, guards.keys())) {
      const after = this.facts.assuming(at(guards, option));
      if (!after || (after !== this.facts && after.general.length > 0 && this.lemmas.isImpossible(after))) continue;
      this.facts = after;
      return option;
    }
    return this.space.spoil("a choice had no possible option");
  }
}
