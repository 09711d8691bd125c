import type { Instance, OrderedInstance } from "../../src/problem/instance.ts";
import { exact } from "../../src/problem/numbers/arithmetic.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import { InputError } from "../../src/support/errors.ts";

/** An instance that a proof constructs, with the paper's names for its vertices. Its weights may be symbolic. */
export interface Construction extends Instance {
  // A construction becomes part of a state, so stored certificates depend on the order in which its fields are written.
  readonly names: readonly string[];
  readonly order: readonly number[];
}

/** A construction from rational parameters, as files hold it. */
export function toOrderedInstance(construction: Construction): OrderedInstance {
  return { ...construction, predicted: construction.predicted.map(exact), actual: construction.actual.map(exact) };
}

export function requireWhole(name: string, value: number, least: number): void {
  if (!Number.isSafeInteger(value) || value < least) {
    throw new InputError(`${name} must be a whole number of at least ${least}, not ${value}`);
  }
}

export function requirePositive(name: string, value: Weight): void {
  if (value.lte(Rational.ZERO)) throw new InputError(`${name} must be above 0, not ${value}`);
}

/** How far a ratio r lies below the limit that a family approaches. */
export function gapBelow(limit: number, r: Rational): Rational {
  const gap = Rational.of(limit).sub(r);
  if (gap.sign() <= 0) throw new InputError(`r must be below ${limit}, not ${r}`);
  return gap;
}

/** The least whole number that is at least the value, and at least the floor. */
export function leastWhole({ numerator, denominator }: Rational, floor: number): number {
  return Math.max(floor, Number((BigInt(numerator) + BigInt(denominator) - 1n) / BigInt(denominator)));
}
