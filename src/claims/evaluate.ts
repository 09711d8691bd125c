import { match } from "ts-pattern";
import { exact } from "../problem/numbers/arithmetic.ts";
import type { Rational } from "../problem/numbers/rational.ts";
import { type Comparison, type Formula, notAFormula } from "./formula.ts";

/** Runs for every case of every engine, so it is a plain switch. */
export function isTrue(formula: Formula): boolean {
  switch (formula?.kind) {
    case "comparison": {
      const { relation, left, right } = formula;
      return relation === "≤" ? left.lte(right) : relation === "<" ? left.lt(right) : left.eq(right);
    }
    case "fact":
      return formula.holds;
    case "all":
      return formula.parts.every(isTrue);
    case "any":
      return formula.parts.some(isTrue);
    case "not":
      return !isTrue(formula.part);
    default:
      throw notAFormula(formula);
  }
}

/** The part of a formula that failed: what should have been so, and both sides where it is a comparison. */
export interface Violation {
  readonly expected: string;
  /** What the algorithm did, where it threw, hung or broke the interface. */
  readonly fault?: string;
  readonly sides?: {
    readonly left: Rational;
    readonly relation: Comparison["relation"] | "≠";
    readonly right: Rational;
  };
}

/** Picks out why a concrete formula is not as wanted. Of alternatives it takes the last: an implication's conclusion. */
export function violationOf(formula: Formula, wanted = true): Violation {
  return match(formula)
    .with({ kind: "comparison" }, (comparison) => comparisonViolation(comparison, wanted))
    .with({ kind: "fact" }, ({ label }) => ({ expected: wanted ? label : `not (${label})` }))
    .with({ kind: "not" }, ({ part }) => violationOf(part, !wanted))
    .with({ kind: "all" }, { kind: "any" }, ({ kind, parts }) => {
      const culprit = (kind === "all") === wanted ? parts.find((part) => isTrue(part) !== wanted) : parts.at(-1);
      return culprit ? violationOf(culprit, wanted) : { expected: "there is at least one alternative" };
    })
    .exhaustive();
}

function comparisonViolation({ relation, label, ...weights }: Comparison, wanted: boolean): Violation {
  const [left, right] = [exact(weights.left), exact(weights.right)];
  if (wanted) return { expected: label ?? `${left} ${relation} ${right}`, sides: { left, relation, right } };
  const opposite = ({ "≤": "<", "<": "≤", "=": "≠" } as const)[relation];
  return {
    expected: label === undefined ? `${right} ${opposite} ${left}` : `not (${label})`,
    sides: { left: right, relation: opposite, right: left },
  };
}
