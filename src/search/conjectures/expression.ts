import { opt } from "../../problem/measures/costs.ts";
import { eta, eta1, eta2 } from "../../problem/measures/error-measures.ts";
import { Rational } from "../../problem/numbers/rational.ts";

/** What a conjecture can say of an instance alone. */
export const MEASURES = { opt, eta, eta1, eta2 } as const;

export type MeasureName = keyof typeof MEASURES;

export function isMeasure(name: string): name is MeasureName {
  return Object.hasOwn(MEASURES, name);
}

/** A coefficient for each name. */
export type Terms<Name extends string = string> = ReadonlyMap<Name, Rational>;

/** A linear expression, multiplied out. */
export interface Expression {
  readonly constant: Rational;
  readonly measures: Terms<MeasureName>;
  /** Algorithms' costs in one order. */
  readonly costs: Terms;
  /** Their mean costs over all orders. */
  readonly means: Terms;
}

export const ZERO: Expression = { constant: Rational.ZERO, measures: new Map(), costs: new Map(), means: new Map() };

/** a + factor · b */
export function combined(a: Expression, factor: Rational, b: Expression): Expression {
  return {
    constant: a.constant.add(factor.times(b.constant)),
    measures: combinedTerms(a.measures, factor, b.measures),
    costs: combinedTerms(a.costs, factor, b.costs),
    means: combinedTerms(a.means, factor, b.means),
  };
}

export function combinedTerms<Name extends string>(a: Terms<Name>, factor: Rational, b: Terms<Name>): Terms<Name> {
  const terms = new Map(a);
  for (const [name, coefficient] of b) terms.set(name, (a.get(name) ?? Rational.ZERO).add(factor.times(coefficient)));
  return terms;
}

export function isConstant({ measures, costs, means }: Expression): boolean {
  return measures.size + costs.size + means.size === 0;
}

/** E[expression]. Only costs depend on the order. */
export function meanOf(expression: Expression): Expression {
  return { ...expression, costs: new Map(), means: combinedTerms(expression.means, Rational.ONE, expression.costs) };
}
