import type { Weight } from "../problem/numbers/weight.ts";

export type Relation = "≤" | "<" | "=";

export interface Comparison {
  readonly kind: "comparison";
  readonly relation: Relation;
  readonly left: Weight;
  readonly right: Weight;
  /** What the comparison says, such as "GFtP ≤ OPT + 2η". */
  readonly label?: string | undefined;
}

/** A statement about structure, which is settled as soon as it is made. */
export interface Fact {
  readonly kind: "fact";
  readonly holds: boolean;
  /** What should be so, such as "T′ is a spanning tree". */
  readonly label: string;
}

/**
 * A statement as data, so that a report can print both of its sides, a search can climb its slack, and a solver can
 * take it whole.
 */
export type Formula =
  | Comparison
  | Fact
  | { readonly kind: "all" | "any"; readonly parts: readonly Formula[] }
  | { readonly kind: "not"; readonly part: Formula };

export function atMost(left: Weight, right: Weight, label?: string): Formula {
  return comparison("≤", left, right, label);
}

export function lessThan(left: Weight, right: Weight, label?: string): Formula {
  return comparison("<", left, right, label);
}

export function equal(left: Weight, right: Weight, label?: string): Formula {
  return comparison("=", left, right, label);
}

function comparison(relation: Relation, left: Weight, right: Weight, label: string | undefined): Formula {
  if (left?.lte === undefined || right?.lte === undefined) {
    const given = typeof (left?.lte === undefined ? left : right);
    throw new TypeError(`a comparison needs two weights, not a value of type ${given}; a constant is Rational.of(3)`);
  }
  return { kind: "comparison", relation, left, right, label };
}

export function fact(holds: boolean, label: string): Formula {
  if (typeof holds !== "boolean") throw new TypeError(`fact("${label}") needs true or false, not ${typeof holds}`);
  return { kind: "fact", holds, label };
}

export function all(...parts: readonly (Formula | readonly Formula[])[]): Formula {
  return { kind: "all", parts: parts.flat() };
}

export function any(...parts: readonly (Formula | readonly Formula[])[]): Formula {
  return { kind: "any", parts: parts.flat() };
}

export function not(part: Formula): Formula {
  return { kind: "not", part };
}

export function implies(premise: Formula, conclusion: Formula): Formula {
  return any(not(premise), conclusion);
}

export function notAFormula(value: unknown): TypeError {
  return new TypeError(
    `a claim must return a formula, such as atMost(a, b) or fact(true, "…"), not ${typeof value}. ` +
      "The parts of all, any, not and implies are formulas too",
  );
}
