import { match } from "ts-pattern";
import { toLowestTerms } from "../../problem/numbers/arithmetic.ts";
import type { Rational } from "../../problem/numbers/rational.ts";
import { at, cached } from "../../support/lists.ts";
import { Atom } from "../tracing/atom.ts";
import type { Goal } from "../tracing/goal.ts";
import type { LinearForm, Unknown } from "../tracing/linear-form.ts";
import type { Obligation, Proof, Refutation } from "../tracing/proof.ts";
import type { Space } from "../tracing/space.ts";
import type { StoredForm, StoredNumber, StoredProof, StoredRefutation } from "./stored-proof.ts";

export function encodeUnitProof(
  region: string,
  space: Space,
  { lemmas, invariants }: Proof,
  others: readonly (Obligation & { readonly refutedClaim?: string })[],
): StoredProof {
  const tables = new Tables(space.size);
  const goals = (list: readonly Goal[]) => list.map((goal) => tables.goal(goal));
  const conditions = new Map<string, [atoms: number[], states: string[]]>();
  for (const [state, alternatives] of invariants) {
    for (const invariant of alternatives) {
      const atoms = goals(invariant).sort((a, b) => a - b);
      cached(conditions, atoms.join(), (): [number[], string[]] => [atoms, []])[1].push(state);
    }
  }
  return {
    region,
    variables: space.size,
    ...(space.merging && { merged: true }),
    maxima: tables.maxima,
    goals: tables.goals,
    invariants: [...conditions.values()],
    lemmas: lemmas.map((lemma) => [
      goals(lemma.premises),
      tables.goal(lemma.goal),
      tables.refutation(lemma.refutation),
    ]),
    others: others.map(({ conditions, goal, refutedClaim }) => [
      goals(conditions),
      tables.goal(goal),
      refutedClaim ?? null,
    ]),
  };
}

/** Numbers each maximum and goal on first use, after all that it is built from. */
class Tables {
  readonly maxima: StoredProof["maxima"] = [];
  readonly goals: StoredProof["goals"] = [];
  private readonly numbers = new Map<Unknown | Goal, number>();

  constructor(private readonly variables: number) {}

  goal(goal: Goal): number {
    return cached(this.numbers, goal, () => this.goals.push(this.storedGoal(goal)) - 1);
  }

  private storedGoal(goal: Goal): StoredProof["goals"][number] {
    if (typeof goal === "boolean") return [goal ? "all" : "any", []];
    if (goal instanceof Atom) return [goal.strict ? ">" : ">=", this.form(goal.form)];
    return [goal.kind, goal.parts.map((part) => this.goal(part))];
  }

  private unknown(unknown: Unknown): number {
    const { maximum } = unknown;
    if (!maximum) return unknown.id;
    return cached(this.numbers, unknown, () => {
      const { family } = maximum;
      const terms = maximum.terms.map((term) => this.form(term));
      const sets = family.kind === "subsets" ? family.size : { n: family.graph.n, edges: family.graph.edges };
      return this.variables + this.maxima.push([sets, terms]) - 1;
    });
  }

  private form({ unknowns, coefficients, constant }: LinearForm): StoredForm {
    return [
      unknowns.map((each) => this.unknown(each)),
      unknowns.map((_, i) => stored(at(coefficients, i))),
      stored(constant),
    ];
  }

  refutation(refutation: Refutation): StoredRefutation {
    const branches = (list: readonly Refutation[]) => list.map((branch) => this.refutation(branch));
    return match(refutation)
      .returnType<StoredRefutation>()
      .with({ kind: "sum" }, ({ multiples }) => {
        const factor = toLowestTerms(multiples.map(([, multiplier]) => multiplier));
        const multipliers = multiples.map(([, multiplier]) => stored(multiplier.times(factor)));
        return ["sum", multiples.map(([atom]) => this.goal(atom)), multipliers];
      })
      .with({ kind: "cases" }, (split) => ["cases", this.goal(split.of), branches(split.branches)])
      .with({ kind: "options" }, (split) => ["options", this.unknown(split.of), branches(split.branches)])
      .exhaustive();
  }
}

function stored(number: Rational): StoredNumber {
  return number.denominator === 1 ? Number(number.numerator) : `${number.numerator}/${number.denominator}`;
}
