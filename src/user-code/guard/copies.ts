import { isDeepStrictEqual } from "node:util";
import { formOf, lent, SymbolicWeight } from "../../engines/tracing/symbolic-weight.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { withEqualsApart } from "../../support/shared-equals.ts";

// An algorithm gets copies of its inputs, which are compared with the originals afterwards. Freezing them would not do:
// code that is sloppy, or catches the error, would have its writes dropped in silence.

/** A symbolic weight is copied too, or a cache that is keyed by it would carry an answer from one path to another. */
export function copyWeight(weight: Weight, run: number): Weight {
  if (weight instanceof SymbolicWeight) return lent(weight, run);
  if (!(weight instanceof Rational)) return weight;
  return withEqualsApart(() => Rational.of(weight.numerator, weight.denominator));
}

/** Whether what was handed over for a weight, a copy or a float, still has its value. */
export function isSameWeight(copy: unknown, weight: Weight | undefined): boolean {
  if (copy === weight) return true;
  if (weight instanceof SymbolicWeight) return copy instanceof SymbolicWeight && formOf(copy) === formOf(weight);
  if (!(weight instanceof Rational)) return false;
  if (typeof copy === "number") return copy === weight.approximate();
  return copy instanceof Rational && copy.numerator === weight.numerator && copy.denominator === weight.denominator;
}

export function isSameList(copies: readonly unknown[], weights: readonly Weight[]): boolean {
  if (copies.length !== weights.length) return false;
  for (let edge = 0; edge < weights.length; edge++) if (!isSameWeight(copies[edge], weights[edge])) return false;
  return true;
}

/** Whether a copy is still like a fresh one. A deep comparison would ask a symbolic weight for its value. */
export function isPristine(copy: unknown, fresh: unknown): boolean {
  const hasNoMoreFields = (given: object, made: object) =>
    Reflect.ownKeys(given).length === Reflect.ownKeys(made).length;
  if (copy instanceof SymbolicWeight && fresh instanceof SymbolicWeight) return hasNoMoreFields(copy, fresh);
  if (!Array.isArray(copy) || !Array.isArray(fresh)) return isDeepStrictEqual(copy, fresh);
  return hasNoMoreFields(copy, fresh) && fresh.every((item, index) => isPristine(copy[index], item));
}
