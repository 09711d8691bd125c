import { isFloat } from "../../problem/numbers/floats.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { Undecided } from "../../support/errors.ts";
import { NEEDS_VALUES } from "./weight-kind.ts";

export class NotAFloat extends Undecided {}

/** The weight as a float, or else no verdict: on a rounded weight the algorithm would be judged for another input. */
export function exactFloat(weight: Weight): number {
  const float = roundedFloat(weight);
  if (isFloat(weight as Rational)) return float;
  throw new NotAFloat(`an algorithm with numbers: true cannot be given the weight ${weight}, which no float holds`);
}

export function roundedFloat(weight: Weight): number {
  if (weight instanceof Rational) return weight.approximate();
  throw new Undecided(NEEDS_VALUES.numbers);
}
