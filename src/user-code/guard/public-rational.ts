import { SymbolicWeight, spaceOf } from "../../engines/tracing/symbolic-weight.ts";
import { Rational as Exact } from "../../problem/numbers/rational.ts";

function isRational(value: unknown): boolean {
  if (value instanceof SymbolicWeight)
    spaceOf(value).spoil("a coerced weight: the code asked whether it is a Rational");
  return value instanceof Exact;
}

/**
 * An exact fraction, as `Rational.of(3, 2)` makes it. `instanceof` on a symbolic weight ends a proof.
 *
 * Every real weight is one and no symbolic weight is, so code that asks would be proved on
 * a branch that it never takes. The library itself asks all the time, which is why its own class cannot object.
 */
export const Rational: typeof Exact = Object.create(Exact, { [Symbol.hasInstance]: { value: isRational } });
export type Rational = Exact;
