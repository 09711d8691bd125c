import { refuseSurplus } from "../../support/surplus-arguments.ts";
import { gcd, lcm } from "./integers.ts";
import { Rational } from "./rational.ts";
import type { Weight } from "./weight.ts";

const LONG_SUM = 256;

/** The sum of its arguments. */
export function sum(...weights: readonly Weight[]): Weight {
  return total(weights);
}

/** The sum of a list of weights, which is 0 for an empty one. */
export function total(weights: Iterable<Weight>): Weight {
  if (arguments.length > 1) refuseSurplus("total", 1, arguments, "write sum(a, b), or total([a, b])");
  let result: Weight = Rational.ZERO;
  for (const weight of Array.isArray(weights) && weights.length >= LONG_SUM ? subtotals(weights) : weights) {
    result = result.add(weight);
  }
  return result;
}

/** Fewer terms with the same sum. Decimals have few denominators, and adding numerators needs no reducing. */
function subtotals(weights: readonly Weight[]): Weight[] {
  const numerators = new Map<number | bigint, bigint>();
  const others: Weight[] = [];
  for (const weight of weights) {
    if (weight instanceof Rational) {
      numerators.set(weight.denominator, (numerators.get(weight.denominator) ?? 0n) + BigInt(weight.numerator));
    } else others.push(weight);
  }
  return others.concat(Array.from(numerators, ([denominator, numerator]) => Rational.of(numerator, denominator)));
}

/** A weight multiplied by an exact constant. */
export function times(factor: Rational, weight: Weight): Weight {
  if (arguments.length > 2) refuseSurplus("times", 2, arguments);
  return weight.scale(factor.numerator, factor.denominator);
}

/** The quotient, or undefined if the base is 0. */
export function ratio(value: Rational, base: Rational): Rational | undefined {
  return base.sign() === 0 ? undefined : value.dividedBy(base);
}

export function commonDenominator(values: readonly Rational[]): bigint {
  return values.reduce(
    (common, { denominator }) => (denominator === 1 ? common : lcm(common, BigInt(denominator))),
    1n,
  );
}

/** The positive factor that turns the values into integers without a common divisor. */
export function toLowestTerms(values: readonly Rational[]): Rational {
  const divisor = values.reduce((common, { numerator }) => gcd(common, BigInt(numerator)), 0n);
  return Rational.of(commonDenominator(values), divisor || 1n);
}

/** The value of a weight that was computed from concrete input. */
export function exact(weight: Weight): Rational {
  if (arguments.length > 1) refuseSurplus("exact", 1, arguments);
  if (weight instanceof Rational) return weight;
  // Turning a symbolic weight into text records the misuse, so that no proof can rest on it.
  throw new TypeError(`expected a concrete weight, but got ${String(weight)}`);
}
