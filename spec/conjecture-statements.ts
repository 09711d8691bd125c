import { match } from "ts-pattern";
import type { Blend, Comparison } from "../generators/domains/comparisons.ts";
import {
  type Algorithm,
  all,
  at,
  atMost,
  equal,
  type Formula,
  type Instance,
  largest,
  lessThan,
  not,
  Rational,
  smallest,
  times,
  total,
  type Weight,
} from "../src/index.ts";
import { combined, type Expression, hasMeans, splitByMeans, type Terms } from "../src/search/conjectures/expression.ts";
import type { Link } from "../src/search/conjectures/parse-conjecture.ts";
import { InputError } from "../src/support/errors.ts";

/** Each is worked out anew on every instance, and each min or max that holds means multiplies their number. */
const MAX_MEANS = 32;
const EXTREMA = { min: smallest, max: largest };

type Statement = (comparison: Comparison) => Formula;
type Quantity = (comparison: Comparison) => Weight;

/** Turns a conjecture's comparisons into statements, and lists the runs and means that they need. */
export class Statements {
  readonly runners: Algorithm[] = [];
  readonly blends: Blend[] = [];

  constructor(
    private readonly algorithms: ReadonlyMap<string, Algorithm>,
    private readonly measures: ReadonlyMap<string, (instance: Instance) => Weight>,
  ) {}

  of({ left, relation, right, text }: Link): Statement {
    const ordered = (compare: typeof atMost, low: Expression, high: Expression): Statement => {
      const [below, above] = this.sides(low, high);
      const label =
        hasMeans(low) && hasMeans(high) ? `${text}, checked with the difference of the means on the left` : text;
      return (comparison) => compare(below(comparison), above(comparison), label);
    };
    const both = (first: Statement, second: Statement) => (comparison: Comparison) =>
      all(first(comparison), second(comparison));
    return match(relation)
      .with("<=", () => ordered(atMost, left, right))
      .with("<", () => ordered(lessThan, left, right))
      .with(">=", () => ordered(atMost, right, left))
      .with(">", () => ordered(lessThan, right, left))
      .with("=", () => both(ordered(atMost, left, right), ordered(atMost, right, left)))
      .with("!=", () => ordered((a, b) => not(equal(a, b, text.replace(/!=|≠/, "="))), left, right))
      .exhaustive();
  }

  /**
   * Ties give a mean a range of values, and the comparison must hold at its worst. So all of its means are taken as
   * one, E[low − high], which stays on the low side unless it all came from the high side.
   */
  private sides(low: Expression, high: Expression): readonly [Quantity, Quantity] {
    const [lower, upper] = [splitByMeans(low), splitByMeans(high)];
    const [below, above] = [this.withoutMeans(lower.plain), this.withoutMeans(upper.plain)];
    if (!hasMeans(low) && !hasMeans(high)) return [below, above];
    const excess = this.atWorst(combined(lower.averaged, Rational.of(-1), upper.averaged));
    return hasMeans(low)
      ? [(comparison) => below(comparison).add(excess(comparison)), above]
      : [below, (comparison) => above(comparison).sub(excess(comparison))];
  }

  /** Under the ties that make it largest. Means that are added to a min or max go into it, to be taken with its own. */
  private atWorst(expression: Expression): Quantity {
    const { plain, averaged } = splitByMeans(expression);
    const rest = this.withoutMeans(plain);
    // The worst of a max is the max of the worsts, so nothing is lost by taking those first.
    const outer = averaged.extrema.find(({ kind }) => kind === "max") ?? averaged.extrema[0];
    if (outer) {
      const others = { ...averaged, extrema: averaged.extrema.filter((extremum) => extremum !== outer) };
      const options = outer.operands.map((operand) => this.atWorst(combined(others, Rational.ONE, operand)));
      return (comparison) => rest(comparison).add(EXTREMA[outer.kind](...options.map((option) => option(comparison))));
    }
    if (averaged.means.size === 0) return rest;
    const index = this.blends.push(weighted(this.algorithms, averaged.means)) - 1;
    if (index < MAX_MEANS) return (comparison) => rest(comparison).add(at(comparison.means, index));
    throw new InputError(`this conjecture comes to more than ${MAX_MEANS} means; hunt its parts one at a time`);
  }

  private withoutMeans({ constant, measures, costs, extrema }: Expression): Quantity {
    const parts: Quantity[] = [
      ...weighted(this.measures, measures).map(([measure, factor]): Quantity => {
        return ({ instance }) => times(factor, measure(instance));
      }),
      ...weighted(this.algorithms, costs).map(([algorithm, factor]): Quantity => {
        if (!this.runners.includes(algorithm)) this.runners.push(algorithm);
        const index = this.runners.indexOf(algorithm);
        return (comparison) => times(factor, at(comparison.costs, index));
      }),
      ...extrema.map(({ kind, operands }): Quantity => {
        const options = operands.map((operand) => this.withoutMeans(operand));
        return (comparison) => EXTREMA[kind](...options.map((option) => option(comparison)));
      }),
    ];
    return (comparison) => total([constant, ...parts.map((part) => part(comparison))]);
  }
}

/** What the terms' names stand for, each with its coefficient. */
function weighted<Item>(named: ReadonlyMap<string, Item>, terms: Terms): (readonly [Item, Rational])[] {
  return [...named].flatMap(([name, item]) => {
    const factor = terms.get(name);
    return factor ? [[item, factor] as const] : [];
  });
}
