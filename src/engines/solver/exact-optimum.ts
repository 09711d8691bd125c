import { commonDenominator } from "../../problem/numbers/arithmetic.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import type { Inequality } from "./inequality.ts";
import { LinearSystem } from "./linear-system.ts";

/** The sum of the columns, each times its factor, is at least that integer. */
interface Row {
  readonly sum: ReadonlyMap<number, Rational>;
  readonly least: number;
}

type Term = readonly [position: number, factor: Rational];

/**
 * The point at which one column is largest, without HiGHS. Each lower bound is 0 or −∞. By duality, an optimum is any
 * solution of the program together with its dual in which both have the same value.
 */
export function exactOptimum(rows: readonly Row[], lower: readonly number[], goal: number): Rational[] | undefined {
  const system = new LinearSystem(lower.length + rows.length, () => undefined);
  const multiplier = (row: number) => lower.length + row;
  for (const [row, { sum, least }] of rows.entries()) {
    system.add(nonNegative([...sum], -least));
    system.add(nonNegative([[multiplier(row), Rational.ONE]], 0));
  }
  for (const [column, bound] of lower.entries()) {
    const terms = rows.map(({ sum }, row): Term => [multiplier(row), sum.get(column) ?? Rational.ZERO]);
    const gain = column === goal ? 1 : 0;
    const negated = terms.map(([position, factor]): Term => [position, factor.scale(-1)]);
    system.add(nonNegative(negated, -gain));
    system.add(bound === 0 ? nonNegative([[column, Rational.ONE]], 0) : nonNegative(terms, gain));
  }
  const dualValue = rows.map(({ least }, row): Term => [multiplier(row), Rational.of(least)]);
  system.add(nonNegative([[goal, Rational.ONE], ...dualValue], 0));
  const answer = system.solve();
  return "point" in answer ? answer.point.slice(0, lower.length) : undefined;
}

function nonNegative(given: readonly Term[], constant: number): Inequality {
  const terms = given.filter(([, factor]) => factor.sign() !== 0);
  const multiple = commonDenominator(terms.map(([, factor]) => factor));
  return {
    positions: terms.map(([position]) => position),
    coefficients: terms.map(([, factor]) => factor.scale(multiple)),
    constant: Rational.of(constant).scale(multiple),
    strict: false,
  };
}
