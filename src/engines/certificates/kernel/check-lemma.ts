import type { Rational } from "../../../problem/numbers/rational.ts";
import { Atom } from "../../tracing/atom.ts";
import type { Goal, Goals } from "../../tracing/goal.ts";
import { LinearForm, type Unknown } from "../../tracing/linear-form.ts";
import type { Lemma, Refutation } from "../../tracing/proof.ts";
import type { Space } from "../../tracing/space.ts";
import { Rejection } from "./rejection.ts";

/** Checks lemmas. It only adds up integers: it never searches or solves. */
export class LemmaChecker {
  private readonly definitions = new Map<Unknown, { atLeast: Set<Goal>; atMost: Goal[] }>();

  constructor(
    private readonly space: Space,
    private readonly goals: Goals,
  ) {}

  check({ premises, goal, refutation }: Lemma): void {
    this.refutes(refutation, [...premises, ...conjuncts(this.goals.negation(goal))]);
  }

  private refutes(refutation: Refutation, assumed: readonly Goal[]): void {
    if (refutation.kind === "sum") {
      const stray = refutation.multiples.some(([atom]) => !assumed.includes(atom) && !this.isBound(atom));
      if (stray) throw new Rejection("a sum uses an inequality that was not assumed");
      if (!addsUpToFalsehood(refutation.multiples)) throw new Rejection("a sum does not end in a contradiction");
      return;
    }
    const cases = this.casesOf(refutation, assumed);
    for (const [index, assumption] of cases.entries()) {
      const branch = refutation.branches[index];
      if (!branch || refutation.branches.length !== cases.length) {
        throw new Rejection(`a split into ${cases.length} cases has ${refutation.branches.length} branches`);
      }
      this.refutes(branch, [...assumed, ...conjuncts(assumption)]);
    }
  }

  /** At least one of the cases is true whenever the assumptions are. */
  private casesOf(split: Exclude<Refutation, { kind: "sum" }>, assumed: readonly Goal[]): readonly Goal[] {
    const isKnown = split.kind === "options" || (split.of.kind === "any" && assumed.includes(split.of));
    const cases = split.kind === "options" ? this.definition(split.of).atMost : split.of.parts;
    if (!isKnown || cases.length === 0)
      throw new Rejection("a split is on neither a maximum nor an assumed disjunction");
    return cases;
  }

  /** Whether the atom says that a maximum is at least one of its options. */
  private isBound(atom: Atom): boolean {
    return atom.form.unknowns.some((unknown) => this.definition(unknown).atLeast.has(atom));
  }

  private definition(unknown: Unknown) {
    let definition = this.definitions.get(unknown);
    if (!definition) {
      const [options, value] = [this.space.options(unknown), LinearForm.of(unknown)];
      definition = {
        atLeast: new Set<Goal>(options.map((option) => this.space.atom(value.minus(option), false))),
        atMost: options.map((option) => this.space.atom(option.minus(value), false)),
      };
      this.definitions.set(unknown, definition);
    }
    return definition;
  }
}

function conjuncts(goal: Goal): readonly Goal[] {
  return typeof goal === "object" && !(goal instanceof Atom) && goal.kind === "all" ? goal.parts : [goal];
}

/** The sum is ≥ 0, or > 0 if any term is strict. With positive variables, its coefficients must rule that out. */
function addsUpToFalsehood(multiples: readonly (readonly [Atom, Rational])[]): boolean {
  const coefficients = new Map<Unknown, bigint>();
  let [constant, strict] = [0n, false];
  for (const [atom, multiple] of multiples) {
    const multiplier = integer(multiple);
    if (multiplier <= 0n) return false;
    for (const [index, unknown] of atom.form.unknowns.entries()) {
      const term = multiplier * integer(atom.form.coefficients[index]);
      coefficients.set(unknown, (coefficients.get(unknown) ?? 0n) + term);
    }
    constant += multiplier * integer(atom.form.constant);
    strict ||= atom.strict;
  }
  let negative = constant < 0n;
  for (const [unknown, coefficient] of coefficients) {
    if (coefficient > 0n || (coefficient < 0n && unknown.maximum)) return false;
    negative ||= coefficient < 0n;
  }
  return constant <= 0n && (negative || strict);
}

function integer(number: Rational | undefined): bigint {
  if (!number || BigInt(number.denominator) !== 1n) throw new Rejection("a sum has a number that is not an integer");
  return BigInt(number.numerator);
}
