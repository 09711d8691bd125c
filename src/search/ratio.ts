import { Rational } from "../problem/numbers/rational.ts";

/** An amount in multiples of a unit. It is "infinity" where the amount is positive though the unit is 0. */
export type Ratio = Rational | "infinity";

export function quotient(amount: Rational, unit: Rational): Ratio {
  if (amount.sign() === 0) return Rational.ZERO;
  return unit.sign() === 0 ? "infinity" : amount.dividedBy(unit);
}

export function compareRatios(a: Ratio, b: Ratio): number {
  return a === "infinity" || b === "infinity" ? Number(a === "infinity") - Number(b === "infinity") : a.cmp(b);
}
