import type { SetFamily } from "../../problem/measures/set-families.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { at } from "../../support/lists.ts";

/** An unknown: one of the input's weights, or a maximum. */
export interface Unknown {
  /** Counts from 0 in order of creation, variables first. A maximum comes after all the unknowns that it mentions. */
  readonly id: number;
  /** The same in every process, unlike a maximum's id. */
  readonly name: string;
  /** Says that the unknown is the largest sum of these terms over one set of the family. */
  readonly maximum?: { readonly family: SetFamily; readonly terms: readonly LinearForm[] };
}

/** constant + Σ coefficient · unknown. The unknowns are sorted by id, and no coefficient is 0. */
export class LinearForm {
  private text: string | undefined;

  constructor(
    readonly unknowns: readonly Unknown[],
    readonly coefficients: readonly Rational[],
    readonly constant: Rational,
  ) {}

  static constant(value: Rational): LinearForm {
    return new LinearForm([], [], value);
  }

  static of(unknown: Unknown): LinearForm {
    return new LinearForm([unknown], [Rational.ONE], Rational.ZERO);
  }

  static total(forms: readonly LinearForm[]): LinearForm {
    return forms.reduce((sum, form) => sum.plus(form), LinearForm.constant(Rational.ZERO));
  }

  plus(other: LinearForm): LinearForm {
    return this.combine(other, 1);
  }

  minus(other: LinearForm): LinearForm {
    return this.combine(other, -1);
  }

  private combine(other: LinearForm, sign: 1 | -1): LinearForm {
    const combined = (a: Rational, b: Rational) => (sign > 0 ? a.add(b) : a.sub(b));
    const unknowns: Unknown[] = [];
    const coefficients: Rational[] = [];
    let mine = 0;
    let theirs = 0;
    while (mine < this.unknowns.length || theirs < other.unknowns.length) {
      const myId = this.unknowns[mine]?.id ?? Number.POSITIVE_INFINITY;
      const theirId = other.unknowns[theirs]?.id ?? Number.POSITIVE_INFINITY;
      const unknown = myId <= theirId ? at(this.unknowns, mine) : at(other.unknowns, theirs);
      let coefficient = myId <= theirId ? at(this.coefficients, mine++) : Rational.ZERO;
      if (theirId <= myId) coefficient = combined(coefficient, at(other.coefficients, theirs++));
      if (coefficient.sign() === 0) continue;
      unknowns.push(unknown);
      coefficients.push(coefficient);
    }
    return new LinearForm(unknowns, coefficients, combined(this.constant, other.constant));
  }

  times(factor: Rational): LinearForm {
    if (factor.sign() === 0) return LinearForm.constant(factor);
    const coefficients = this.coefficients.map((coefficient) => coefficient.times(factor));
    return new LinearForm(this.unknowns, coefficients, this.constant.times(factor));
  }

  /** Equal for equal forms and for no others, in every process. */
  get key(): string {
    this.text ??= this.unknowns
      .map((unknown, index) => `${unknown.name}*${at(this.coefficients, index).toString()}`)
      .sort()
      .concat(this.constant.toString())
      .join(" ");
    return this.text;
  }
}
