import { at } from "../../support/lists.ts";
import { times } from "./arithmetic.ts";
import { Rational } from "./rational.ts";
import type { Weight } from "./weight.ts";

/** constant + Σ coefficient · value. Terms made of small integers, as nearly all in a proof are, allocate nothing. */
export function linearValue(
  constant: Rational,
  coefficients: readonly Rational[],
  valueAt: (index: number) => Weight,
): Weight {
  let small = 0;
  let rest: Weight = constant;
  for (let index = 0; index < coefficients.length; index++) {
    const coefficient = at(coefficients, index);
    const value = valueAt(index);
    const product = smallInteger(coefficient) * smallInteger(value);
    // A float product or sum of safe integers is exact whenever it is itself in the safe range.
    if (Math.abs(product) + Math.abs(small) <= Number.MAX_SAFE_INTEGER) small += product;
    else rest = rest.add(times(coefficient, value));
  }
  return rest.add(Rational.of(small));
}

/** The weight as a float, if it is a whole number that one holds exactly. Otherwise NaN, which fails every test. */
export function smallInteger(weight: Weight): number {
  return weight instanceof Rational && weight.denominator === 1 ? (weight.numerator as number) : Number.NaN;
}
