import { toLowestTerms } from "../../problem/numbers/arithmetic.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { at } from "../../support/lists.ts";
import type { LinearForm } from "./linear-form.ts";

/** form ≥ 0, or form > 0 if strict. A space holds one object for each, so atoms compare by identity. */
export class Atom {
  readonly negation: Atom;
  /** Where the atom only orders two variables, as low ≤ high or low < high, their ids. Otherwise both are −1. */
  readonly low: number = -1;
  readonly high: number = -1;

  /** Makes the negation too, with the next id. */
  constructor(
    readonly id: number,
    readonly form: LinearForm,
    readonly strict: boolean,
    negation?: Atom,
  ) {
    const [first, second, third] = form.unknowns;
    if (first && second && !third && !second.maximum && form.constant.sign() === 0) {
      const coefficient = at(form.coefficients, 0);
      if (coefficient.add(at(form.coefficients, 1)).sign() === 0) {
        [this.low, this.high] = coefficient.sign() < 0 ? [first.id, second.id] : [second.id, first.id];
      }
    }
    this.negation = negation ?? new Atom(id + 1, form.times(Rational.of(-1)), !strict, this);
  }
}

/** The positive multiple of a non-zero form whose numbers are coprime integers. */
export function primitive(form: LinearForm): LinearForm {
  const numbers = [...form.coefficients, form.constant];
  const isUnit = ({ numerator }: Rational) => numerator === 1 || numerator === -1;
  if (numbers.every(({ denominator }) => denominator === 1) && numbers.some(isUnit)) return form;
  return form.times(toLowestTerms(numbers));
}

/** The truth of form ≥ 0 (or > 0) where it follows from the variables being positive. */
export function evidentTruth(form: LinearForm, strict: boolean): boolean | undefined {
  const constantSign = form.constant.sign();
  if (form.unknowns.length === 0) return strict ? constantSign > 0 : constantSign >= 0;
  if (form.unknowns.at(-1)?.maximum) return undefined;
  const sign = at(form.coefficients, 0).sign();
  const oneSided = constantSign !== -sign && form.coefficients.every((coefficient) => coefficient.sign() === sign);
  return oneSided ? sign > 0 : undefined;
}
