import { heaviestSum } from "../../problem/measures/extrema.ts";
import { linearValue } from "../../problem/numbers/linear-value.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { at, cached } from "../../support/lists.ts";
import type { Atom } from "./atom.ts";
import type { LinearForm, Unknown } from "./linear-form.ts";

/** Evaluates the terms of one space with a weight, of either kind, in place of each variable. */
export class Substitution {
  private readonly maxima = new Map<Unknown, Weight>();
  private readonly truths: (boolean | undefined)[] = [];

  constructor(private readonly weights: readonly Weight[]) {}

  value(form: LinearForm): Weight {
    return linearValue(form.constant, form.coefficients, (index) => this.unknown(at(form.unknowns, index)));
  }

  unknown(unknown: Unknown): Weight {
    const { maximum } = unknown;
    if (!maximum) return at(this.weights, unknown.id);
    const terms = () => maximum.terms.map((term) => this.value(term));
    return cached(this.maxima, unknown, () => heaviestSum(maximum.family, terms()));
  }

  satisfies(atom: Atom): boolean {
    const known = this.truths[atom.id];
    if (known !== undefined) return known;
    const low = atom.low >= 0 ? at(this.weights, atom.low) : Rational.ZERO;
    const high = atom.low >= 0 ? at(this.weights, atom.high) : this.value(atom.form);
    const truth = atom.strict ? low.lt(high) : low.lte(high);
    this.truths[atom.id] = truth;
    return truth;
  }
}
