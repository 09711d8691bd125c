import { inspect } from "node:util";
import type { DeferringWeight } from "../../problem/measures/extrema.ts";
import type { SetFamily } from "../../problem/measures/set-families.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { COERCION_MESSAGE, notAWeight, SYMBOLIC, type Weight } from "../../problem/numbers/weight.ts";
import { refuseSurplus } from "../../support/surplus-arguments.ts";
import { trusted } from "../../support/trust.ts";
import type { Atom } from "./atom.ts";
import { LinearForm, type Unknown } from "./linear-form.ts";

const MINUS_ONE = Rational.of(-1);

/** Lets a model put an automaton in place of a user's algorithm, so that its runs merge. */
export interface Merging {
  /** The only values that each variable will be given, if it is not to stand for all. */
  readonly grid?: readonly (readonly Rational[])[];
}

/** What a symbolic weight, and a model that is handed one, need of the `Space` that made it. */
export interface WeightSpace {
  readonly variables: readonly Weight[];
  readonly merging?: Merging | undefined;
  spoil(reason: string): never;
  decide(atom: Atom): boolean;
  atom(form: LinearForm, strict: boolean): Atom | boolean;
  order(low: number, high: number, strict: boolean): Atom | boolean;
  maximum(family: SetFamily, terms: readonly LinearForm[]): Unknown;
}

/** The linear form that a weight of either kind stands for. */
export let formOf: (weight: Weight) => LinearForm;
export let spaceOf: (weight: SymbolicWeight) => WeightSpace;
/** A new object for the same term, which can meet only weights that were lent to the same run. */
export let lent: (weight: SymbolicWeight, run: number) => SymbolicWeight;

/** A weight that stands for all values at once. Arithmetic builds a linear form, and a comparison forks the run. */
export class SymbolicWeight implements DeferringWeight {
  readonly #space: WeightSpace;
  readonly #form: LinearForm;
  /** The id of the variable that the weight is, or −1. Comparing two variables needs no arithmetic. */
  readonly #variable: number;
  /** The run of a user's algorithm that it belongs to, or 0. A variable stands for other values in each. */
  readonly #run: number;

  constructor(space: WeightSpace, form: LinearForm, run = 0, variable = variableOf(form)) {
    this.#space = space;
    this.#form = form;
    this.#variable = variable;
    this.#run = run;
    Object.defineProperty(this, "numerator", NUMERATOR);
    Object.defineProperty(this, "denominator", DENOMINATOR);
  }

  static {
    formOf = (weight) => {
      if (weight instanceof SymbolicWeight) return weight.#form;
      if (weight instanceof Rational) return LinearForm.constant(weight);
      throw notAWeight(weight);
    };
    spaceOf = (weight) => weight.#space;
    lent = (weight, run) => new SymbolicWeight(weight.#space, weight.#form, run, weight.#variable);
  }

  #isPeer(other: SymbolicWeight): boolean {
    return other.#space === this.#space && other.#run === this.#run;
  }

  #formOf(other: Weight): LinearForm {
    if (other instanceof SymbolicWeight && !this.#isPeer(other)) {
      this.#space.spoil("a weight was kept from an earlier run");
    }
    return formOf(other);
  }

  #with(form: LinearForm): Weight {
    return form.unknowns.length === 0 ? form.constant : new SymbolicWeight(this.#space, form, this.#run);
  }

  /** Decides this < other if strict, and otherwise this ≤ other. */
  #below(other: Weight, strict: boolean): boolean {
    const space = this.#space;
    const atom: Atom | boolean =
      this.#variable >= 0 && other instanceof SymbolicWeight && other.#variable >= 0 && this.#isPeer(other)
        ? space.order(this.#variable, other.#variable, strict)
        : space.atom(this.#formOf(other).minus(this.#form), strict);
    return typeof atom === "boolean" ? atom : space.decide(atom);
  }

  cmp(other: Weight): -1 | 0 | 1 {
    if (arguments.length > 1) refuseSurplus("cmp", 1, arguments);
    return this.#below(other, true) ? -1 : this.#below(other, false) ? 0 : 1;
  }

  lt(other: Weight): boolean {
    if (arguments.length > 1) refuseSurplus("lt", 1, arguments);
    return this.#below(other, true);
  }

  lte(other: Weight): boolean {
    if (arguments.length > 1) refuseSurplus("lte", 1, arguments);
    return this.#below(other, false);
  }

  gt(other: Weight): boolean {
    if (arguments.length > 1) refuseSurplus("gt", 1, arguments);
    return !this.#below(other, false);
  }

  gte(other: Weight): boolean {
    if (arguments.length > 1) refuseSurplus("gte", 1, arguments);
    return !this.#below(other, true);
  }

  eq(other: Weight): boolean {
    if (arguments.length > 1) refuseSurplus("eq", 1, arguments);
    return this.cmp(other) === 0;
  }

  add(other: Weight): Weight {
    if (arguments.length > 1) refuseSurplus("add", 1, arguments, "write sum(a, b, c)");
    return this.#with(this.#form.plus(this.#formOf(other)));
  }

  sub(other: Weight): Weight {
    if (arguments.length > 1) refuseSurplus("sub", 1, arguments);
    return this.#with(this.#form.minus(this.#formOf(other)));
  }

  abs(): Weight {
    if (arguments.length > 0) refuseSurplus("abs", 0, arguments);
    return this.#largest([this.#form, this.#form.times(MINUS_ONE)]);
  }

  /** Sorted and without repeats, so that equal maxima are one unknown, with no more cases than needed. */
  #largest(forms: readonly LinearForm[]): Weight {
    const terms = [...new Map(forms.map((form) => [form.key, form])).values()].sort((a, b) => (a.key < b.key ? -1 : 1));
    const only = terms.length === 1 ? terms[0] : undefined;
    return this.#with(only ?? LinearForm.of(this.#space.maximum({ kind: "subsets", size: 1 }, terms)));
  }

  scale(numerator: number | bigint, denominator: number | bigint = 1): Weight {
    if (arguments.length > 2) refuseSurplus("scale", 2, arguments);
    if (typeof numerator === "object" || typeof denominator === "object") {
      this.#space.spoil("a non-linear term: a weight was scaled by a weight");
    }
    return this.#with(this.#form.times(Rational.of(numerator, denominator)));
  }

  [SYMBOLIC](family: SetFamily, weights: readonly Weight[]): Weight {
    const terms = weights.map((weight) => this.#formOf(weight));
    if (family.kind === "subsets" && family.size === 1) return this.#largest(terms);
    return this.#with(LinearForm.of(this.#space.maximum(family, terms)));
  }

  [Symbol.toPrimitive](hint: string): never {
    const asText =
      "an unknown one has no digits; leave it out of labels, which a report fills in, and in a claim use outcomesOf in place of runAlgorithm";
    return this.#space.spoil(`a coerced weight: ${hint === "string" ? asText : COERCION_MESSAGE}`);
  }

  [inspect.custom](): never {
    return this.#space.spoil("a coerced weight: util.inspect needs the value of a symbolic weight");
  }
}

function variableOf({ unknowns, coefficients, constant }: LinearForm): number {
  const unknown = unknowns.length === 1 ? unknowns[0] : undefined;
  return unknown && !unknown.maximum && constant.sign() === 0 && coefficients[0]?.eq(Rational.ONE) ? unknown.id : -1;
}

/** Code that reads a rational's value must not see `undefined` here, and quietly take a path of its own. */
function spoiling(name: string): PropertyDescriptor {
  const what = name === "times" || name === "dividedBy" ? "a non-linear term" : "a coerced weight";
  function spoil(this: SymbolicWeight): never {
    return spaceOf(this).spoil(`${what}: "${name}" needs the value of a symbolic weight`);
  }
  return { get: spoil, set: spoil };
}

// Each weight lists the fields that a rational has, so that a deep comparison or a copy reads them. With none it would
// find all symbolic weights alike, and with fewer it would find each unlike every constant.
const NUMERATOR = { ...spoiling("numerator"), enumerable: true };
const DENOMINATOR = { ...spoiling("denominator"), enumerable: true };

Object.defineProperty(SymbolicWeight.prototype, "constructor", spoiling("constructor"));

for (const name of ["valueOf", ...Object.getOwnPropertyNames(Rational.prototype)]) {
  if (!Object.hasOwn(SymbolicWeight.prototype, name))
    Object.defineProperty(SymbolicWeight.prototype, name, spoiling(name));
}

// Its private fields never change, so a snapshot sees all of it that can.
trusted(SymbolicWeight.prototype);
