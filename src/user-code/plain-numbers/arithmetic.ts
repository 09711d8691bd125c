import { isFloat, rationalOfFloat } from "../../problem/numbers/floats.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { noteRounding, unmodelled } from "./context.ts";
import { isExact, isSymbolic, type Numeric, SymbolicNumber, termsOf, weightOf } from "./symbolic-number.ts";

// JavaScript's arithmetic, over the reals, where at least one operand is symbolic. Infinity and NaN stay plain numbers.

/** An operand beside a symbolic one, as JavaScript would convert it. */
export function numeric(value: unknown): Numeric {
  if (typeof value === "number" || isSymbolic(value)) return value;
  if (value === undefined || value === null || typeof value === "boolean") return Number(value);
  return unmodelled(
    `combining a weight with ${typeof value === "string" ? "text" : `a value of type ${typeof value}`}`,
  );
}

const isSentinel = (value: Numeric) => typeof value === "number" && !Number.isFinite(value);

/** For whatever rests on the value itself. */
export function relyOn(value: Numeric): void {
  if (!isExact(value)) noteRounding();
}

/** Decides a < b if strict, and otherwise a ≤ b. */
export function isBelow(a: Numeric, b: Numeric, strict: boolean): boolean {
  if (typeof a === "number" && typeof b === "number") return strict ? a < b : a <= b;
  const low = b === 0 && termsOf(a);
  if (low) return isBelow(low.left, low.right, low.tie === 0 ? strict : low.tie > 0);
  const high = a === 0 && termsOf(b);
  if (high) return isBelow(high.right, high.left, high.tie === 0 ? strict : high.tie < 0);
  relyOn(a);
  relyOn(b);
  if (isSentinel(a)) return a === -Infinity;
  if (isSentinel(b)) return b === Infinity;
  // No weight that the code can be given lies beyond the largest float.
  if (strict ? a === Number.MAX_VALUE && isExact(b) : b === Number.MAX_VALUE && isExact(a)) return !strict;
  return strict ? weightOf(a).lt(weightOf(b)) : weightOf(a).lte(weightOf(b));
}

export function isEqual(a: Numeric, b: Numeric): boolean {
  return isBelow(a, b, false) && isBelow(b, a, false);
}

export function signOf(value: Numeric): number {
  return isBelow(value, 0, true) ? -1 : isBelow(0, value, true) ? 1 : 0;
}

export function negated(value: Numeric): Numeric {
  if (typeof value === "number") return -value;
  const terms = termsOf(value);
  if (terms) return new SymbolicNumber(undefined, false, { left: terms.right, right: terms.left, tie: -terms.tie });
  return new SymbolicNumber(weightOf(value).scale(-1), isExact(value));
}

export function sum(a: Numeric, b: Numeric): Numeric {
  if (a === 0 || b === 0) return a === 0 ? b : a;
  if (isSentinel(a) || isSentinel(b)) return isSentinel(a) ? a : b;
  return rounded(weightOf(a).add(weightOf(b)));
}

export function difference(a: Numeric, b: Numeric): Numeric {
  if (a === 0 || b === 0 || isSentinel(a) || isSentinel(b)) return sum(a, negated(b));
  return isExact(a) && isExact(b)
    ? new SymbolicNumber(undefined, false, { left: a, right: b, tie: 0 })
    : sum(a, negated(b));
}

export function product(a: Numeric, b: Numeric): Numeric {
  if (typeof a === "number" && typeof b !== "number") return product(b, a);
  if (typeof b !== "number") return unmodelled("a product of two weights");
  if (b === 0 || !Number.isFinite(b)) return signOf(a) * b;
  return scaled(a, b, false);
}

export function quotient(a: Numeric, b: Numeric): Numeric {
  if (typeof b !== "number") return unmodelled("a division by a weight");
  if (b === 0 || !Number.isFinite(b)) return signOf(a) / b;
  return scaled(a, b, true);
}

function scaled(value: Numeric, factor: number, isInverse: boolean): Numeric {
  if (Math.abs(factor) === 1) return factor > 0 ? value : negated(value);
  const { numerator, denominator } = rationalOfFloat(factor);
  const weight = weightOf(value);
  return rounded(isInverse ? weight.scale(denominator, numerator) : weight.scale(numerator, denominator));
}

/** Where the weights cancel out, the result is a plain number again, which the code may use as it likes. */
function rounded(weight: Weight): Numeric {
  if (!(weight instanceof Rational && isFloat(weight))) return new SymbolicNumber(weight, false);
  noteRounding();
  return weight.approximate();
}
