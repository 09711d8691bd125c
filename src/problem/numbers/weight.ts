/**
 * An exact, immutable quantity. Code written against this interface runs unchanged on rationals and on symbolic terms,
 * which is why it has no way to read a value out, and no product of two weights.
 */
export interface Weight {
  /** −1, 0 or 1, as this weight is below, at or above the other. */
  cmp(other: Weight): -1 | 0 | 1;
  lt(other: Weight): boolean;
  lte(other: Weight): boolean;
  gt(other: Weight): boolean;
  gte(other: Weight): boolean;
  eq(other: Weight): boolean;
  add(other: Weight): Weight;
  sub(other: Weight): Weight;
  abs(): Weight;
  /** Multiplies by a ratio of two integers. */
  scale(numerator: number | bigint, denominator?: number | bigint): Weight;
}

export const COERCION_MESSAGE =
  "a Weight is exact and cannot be used as a number: write a.lt(b), a.lte(b) or a.cmp(b) in place of a < b, " +
  "and a.add(b), a.sub(b) or a.scale(2) in place of a + b, a - b or 2 * a. " +
  "To print one, write String(a). A claim always gets Weights, and states atMost(a, b). An algorithm gets plain numbers with numbers: true " +
  "(in a class, static numbers = true)";

/** Marks the weights that are not rationals, so that a rational can hand a mixed operation over to them. */
export const SYMBOLIC = Symbol("symbolic");

export function notAWeight(value: unknown): TypeError {
  const hint = typeof value === "number" ? "; a zero weight is w.sub(w), and a multiple is w.scale(2)" : "";
  return new TypeError(`expected a Weight, but got ${value === null ? "null" : typeof value}${hint}`);
}
