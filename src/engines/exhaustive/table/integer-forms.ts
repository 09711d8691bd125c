import type { Region } from "../../../claims/domain.ts";
import { commonDenominator } from "../../../problem/numbers/arithmetic.ts";
import { Rational } from "../../../problem/numbers/rational.ts";
import { Undecided } from "../../../support/errors.ts";
import { at, cached } from "../../../support/lists.ts";
import type { LinearForm, Unknown } from "../../tracing/linear-form.ts";

/** Floats hold every integer up to 2⁵³, and a maximum of two adds up four numbers of this size. */
const LARGEST = Rational.of(2 ** 51);

/** A quantity is kept as the integer `scale` times its value, whose size never passes `bound` on the grid. */
interface Scaling {
  readonly scale: bigint;
  readonly bound: Rational;
  /** The forms that the quantity is made of, on its scale. */
  readonly forms: readonly IntegerForm[];
}

/** A positive multiple of a linear form, as a sum of the integers that its unknowns are kept as. */
export interface IntegerForm {
  readonly unknowns: readonly Unknown[];
  readonly multipliers: readonly number[];
  readonly constant: number;
}

/** Scales the terms of one space to integers. It throws rather than let a sum be rounded, on any weighting of the grid. */
export class IntegerForms {
  /** The grid, with all values scaled alike. */
  readonly grid: readonly (readonly number[])[];
  private readonly variables: Scaling;
  private readonly scalings = new Map<Unknown, Scaling>();
  private readonly forms = new Map<LinearForm, IntegerForm>();

  constructor(grid: Region["grid"]) {
    const values = [...new Set(grid.flat())];
    if (values.some((value) => value.sign() <= 0)) throw new Undecided("symbolic weights are positive");
    const scale = commonDenominator(values);
    const largest = values.reduce((most, value) => (value.gt(most) ? value : most), Rational.ONE);
    this.variables = { scale, bound: checked(largest.scale(scale)), forms: [] };
    this.grid = grid.map((options) => options.map((value) => Number(value.scale(scale).numerator)));
  }

  of(form: LinearForm): IntegerForm {
    return cached(this.forms, form, () => at(this.scaledAlike([form]).forms, 0));
  }

  /** The terms of a maximum, on its own scale. */
  terms(maximum: Unknown): readonly IntegerForm[] {
    return this.scaling(maximum).forms;
  }

  private scaling(unknown: Unknown): Scaling {
    const { maximum } = unknown;
    if (!maximum) return this.variables;
    return cached(this.scalings, unknown, () => this.scaledAlike(maximum.terms));
  }

  /** The bound holds for every partial sum of all the forms' summands. */
  private scaledAlike(given: readonly LinearForm[]): Scaling {
    const ratios = given.map(({ unknowns, coefficients }) =>
      unknowns.map((unknown, index) => at(coefficients, index).scale(1, this.scaling(unknown).scale)),
    );
    const scale = commonDenominator([...ratios.flat(), ...given.map(({ constant }) => constant)]);
    let bound = Rational.ZERO;
    const integer = (ratio: Rational, factorBound: Rational) => {
      const scaled = ratio.scale(scale);
      bound = checked(bound.add(scaled.abs().times(factorBound)));
      return Number(scaled.numerator);
    };
    const forms = given.map(({ unknowns, constant }, position) => ({
      unknowns,
      multipliers: at(ratios, position).map((ratio, index) => integer(ratio, this.scaling(at(unknowns, index)).bound)),
      constant: integer(constant, Rational.ONE),
    }));
    return { scale, bound, forms };
  }
}

function checked(bound: Rational): Rational {
  if (bound.gt(LARGEST)) throw new Undecided("a sum is too large for exact floats");
  return bound;
}
