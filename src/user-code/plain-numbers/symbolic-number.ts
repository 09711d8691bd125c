import { inspect } from "node:util";
import { formOf } from "../../engines/tracing/symbolic-weight.ts";
import { rationalOfFloat } from "../../problem/numbers/floats.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { type Context, context, unmodelled } from "./context.ts";

export type Numeric = SymbolicNumber | number;

/** left − right, for two exact numbers, whose sign floats always get right. If they are equal, it is `tie` instead. */
export interface Difference {
  readonly left: Numeric;
  readonly right: Numeric;
  readonly tie: number;
}

export let isSymbolic: (value: unknown) => value is SymbolicNumber;
/** The real number that it stands for. */
export let weightOf: (value: Numeric) => Weight;
/** Whether floats hold it just as it is. A weight is exact, and a sum may not be. */
export let isExact: (value: Numeric) => boolean;
/** Equal only for numbers that no code can tell apart. */
export let keyOf: (value: Numeric) => string;
export let termsOf: (value: Numeric) => Difference | undefined;

/**
 * What rewritten code holds in place of a finite number that depends on the weights. It has no members, so code can
 * learn of it only through the operators and the models. Any coercion ends the proof.
 */
export class SymbolicNumber {
  readonly #context: Context = context;
  readonly #isExact: boolean;
  readonly #terms: Difference | undefined;
  readonly #weight: Weight | undefined;
  #key: string | undefined;

  /** A difference is given by its terms, since most are only ever compared with 0. */
  constructor(weight: Weight | undefined, exact: boolean, terms?: Difference) {
    this.#weight = weight;
    this.#isExact = exact;
    this.#terms = terms;
  }

  static {
    isSymbolic = (value) => typeof value === "object" && value !== null && #context in value;
    isExact = (value) => typeof value === "number" || value.#isExact;
    termsOf = (value) => (typeof value === "number" ? undefined : value.#terms);
    keyOf = (value) => {
      if (typeof value === "number") return `${value}`;
      const terms = value.#terms;
      if (terms) return `(${keyOf(terms.left)})-(${keyOf(terms.right)})|${terms.tie}`;
      value.#key ??= `${value.#isExact ? "=" : "~"}${formOf(weightOf(value)).key}`;
      return value.#key;
    };
    weightOf = (value) => {
      if (typeof value === "number") return value === 0 ? Rational.ZERO : rationalOfFloat(value);
      if (value.#context !== context) unmodelled("a weight that was kept from an earlier run");
      if (value.#weight) return value.#weight;
      const { left, right, tie } = value.#terms as Difference;
      return tie !== 0 && weightOf(left).eq(weightOf(right)) ? weightOf(tie) : weightOf(left).sub(weightOf(right));
    };
  }
}

/** Each realm has its own, and a module may have added to it. */
export const NUMBER_PROTOTYPES = new Set<object>([Number.prototype]);

/** Built-ins ask an object for these, where they would treat a number in quite another way. */
const ASKED_BY_BUILT_INS: ReadonlySet<PropertyKey> = new Set([
  "toJSON",
  "length",
  "0",
  Symbol.toStringTag,
  inspect.custom,
]);

const asObject = () => unmodelled("using a weight as an object");

Reflect.deleteProperty(SymbolicNumber.prototype, "constructor");
Object.setPrototypeOf(
  SymbolicNumber.prototype,
  new Proxy(Object.create(null), {
    get(_, name) {
      if (name === Symbol.toPrimitive)
        unmodelled("a use of a weight's value, as in text, rounding, bits or typed arrays");
      const isMember = ASKED_BY_BUILT_INS.has(name) || [...NUMBER_PROTOTYPES].some((prototype) => name in prototype);
      return isMember ? unmodelled(`a weight's ${String(name)}`) : undefined;
    },
    has: asObject,
    set: asObject,
  }),
);
Object.freeze(SymbolicNumber.prototype);
