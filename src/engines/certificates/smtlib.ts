import type { Rational } from "../../problem/numbers/rational.ts";
import { at } from "../../support/lists.ts";
import { Atom } from "../tracing/atom.ts";
import type { Goal } from "../tracing/goal.ts";
import type { LinearForm, Unknown } from "../tracing/linear-form.ts";
import type { Obligation } from "../tracing/proof.ts";
import type { Space } from "../tracing/space.ts";

/**
 * An SMT-LIB script that is unsatisfiable exactly when the obligation holds. It defines each maximum in full, and
 * carries nothing of our proof, so the solver's answer is its own.
 */
export function toSmtlib(
  space: Space,
  { conditions, goal }: Obligation,
  status: "sat" | "unsat",
  title: string,
): string {
  const names = new Map<Unknown, string>();
  const declarations: string[] = [];

  function nameOf(unknown: Unknown): string {
    const known = names.get(unknown);
    if (known) return known;
    const options = space.options(unknown).map(term);
    const name = unknown.maximum ? `max${names.size}` : unknown.name;
    names.set(unknown, name);
    const each = (relation: string) => options.map((option) => `(${relation} ${name} ${option})`);
    const facts = unknown.maximum ? [apply("and", each(">=")), apply("or", each("="))] : [`(> ${name} 0.0)`];
    declarations.push(`(declare-const ${name} Real)`, ...facts.map((fact) => `(assert ${fact})`));
    return name;
  }

  function term({ unknowns, coefficients, constant }: LinearForm): string {
    const terms = unknowns.map((unknown, index) => {
      const coefficient = numeral(at(coefficients, index));
      return coefficient === "1.0" ? nameOf(unknown) : `(* ${coefficient} ${nameOf(unknown)})`;
    });
    return apply("+", constant.sign() !== 0 || terms.length === 0 ? [...terms, numeral(constant)] : terms);
  }

  function formula(part: Goal): string {
    if (typeof part === "boolean") return String(part);
    if (part instanceof Atom) return `(${part.strict ? ">" : ">="} ${term(part.form)} 0.0)`;
    return apply(part.kind === "all" ? "and" : "or", part.parts.map(formula));
  }

  const assertions = [...conditions.map(formula), `(not ${formula(goal)})`].map((each) => `(assert ${each})`);
  const header = [
    `; ${title}`,
    "(set-info :smt-lib-version 2.6)",
    "(set-logic QF_LRA)",
    `(set-info :status ${status})`,
  ];
  return `${[...header, ...declarations, ...assertions, "(check-sat)"].join("\n")}\n`;
}

function apply(operator: string, operands: readonly string[]): string {
  return operands.length === 1 ? at(operands, 0) : `(${operator} ${operands.join(" ")})`;
}

function numeral(number: Rational): string {
  const { numerator, denominator } = number.abs();
  const magnitude = denominator === 1 || denominator === 1n ? `${numerator}.0` : `(/ ${numerator}.0 ${denominator}.0)`;
  return number.sign() < 0 ? `(- ${magnitude})` : magnitude;
}
