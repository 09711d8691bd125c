import { opt } from "../../problem/measures/costs.ts";
import { eta, eta1, eta2 } from "../../problem/measures/error-measures.ts";
import { Rational } from "../../problem/numbers/rational.ts";

/** What every conjecture can say of an instance alone. */
export const MEASURES = { opt, eta, eta1, eta2 } as const;

/** A coefficient for each name. */
export type Terms = ReadonlyMap<string, Rational>;

/** A sum, multiplied out. */
export interface Expression {
  readonly constant: Rational;
  readonly measures: Terms;
  /** Algorithms' costs in one order. */
  readonly costs: Terms;
  /** Their mean costs over all orders. */
  readonly means: Terms;
  readonly extrema: readonly Extremum[];
}

/** The least or the greatest of several expressions. */
export interface Extremum {
  readonly kind: "min" | "max";
  readonly operands: readonly Expression[];
}

export const ZERO: Expression = {
  constant: Rational.ZERO,
  measures: new Map(),
  costs: new Map(),
  means: new Map(),
  extrema: [],
};

/** a + factor · b */
export function combined(a: Expression, factor: Rational, b: Expression): Expression {
  return {
    constant: a.constant.add(factor.times(b.constant)),
    measures: combinedTerms(a.measures, factor, b.measures),
    costs: combinedTerms(a.costs, factor, b.costs),
    means: combinedTerms(a.means, factor, b.means),
    extrema: [...a.extrema, ...b.extrema.map((extremum) => scaledExtremum(factor, extremum))],
  };
}

function combinedTerms(a: Terms, factor: Rational, b: Terms): Terms {
  const terms = new Map(a);
  for (const [name, coefficient] of b) terms.set(name, (a.get(name) ?? Rational.ZERO).add(factor.times(coefficient)));
  return terms;
}

/** −max(a, b) is min(−a, −b). */
function scaledExtremum(factor: Rational, { kind, operands }: Extremum): Extremum {
  const opposite = kind === "min" ? "max" : "min";
  return {
    kind: factor.sign() < 0 ? opposite : kind,
    operands: operands.map((operand) => combined(ZERO, factor, operand)),
  };
}

/** An extremum of constants is a constant, so that it can be a factor. */
export function extremumOf(kind: Extremum["kind"], operands: readonly Expression[]): Expression {
  if (!operands.every(isConstant)) return { ...ZERO, extrema: [{ kind, operands }] };
  return operands.reduce((best, next) => (next.constant.gt(best.constant) === (kind === "max") ? next : best));
}

export function isConstant({ measures, costs, means, extrema }: Expression): boolean {
  return measures.size + costs.size + means.size + extrema.length === 0;
}

/** The names that have terms of this kind, at any depth. */
export function namesIn(expression: Expression, kind: "measures" | "costs" | "means"): string[] {
  const inner = expression.extrema.flatMap(({ operands }) => operands.flatMap((operand) => namesIn(operand, kind)));
  return [...expression[kind].keys(), ...inner];
}

export function hasMeans(expression: Expression): boolean {
  return namesIn(expression, "means").length > 0;
}

/** E[expression], or undefined where that is no sum of means. Only costs depend on the order. */
export function meanOf(expression: Expression): Expression | undefined {
  if (namesIn({ ...ZERO, extrema: expression.extrema }, "costs").length > 0) return undefined;
  return { ...expression, costs: new Map(), means: combinedTerms(expression.means, Rational.ONE, expression.costs) };
}

/** The expression as the sum of a part without means, and the means with the extrema that hold any. */
export function splitByMeans(expression: Expression): { readonly plain: Expression; readonly averaged: Expression } {
  const holdsMeans = ({ operands }: Extremum) => operands.some(hasMeans);
  const { means, extrema } = expression;
  return {
    plain: { ...expression, means: new Map(), extrema: extrema.filter((extremum) => !holdsMeans(extremum)) },
    averaged: { ...ZERO, means, extrema: extrema.filter(holdsMeans) },
  };
}
