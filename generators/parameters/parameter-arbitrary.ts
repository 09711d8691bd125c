import fc, { type Arbitrary } from "fast-check";
import type { Profile } from "../../src/claims/settings.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import { filtered } from "../arbitraries/filtered.ts";
import { type AnySpace, isInRange, lastSampled, type Member, realGrids } from "./parameter-space.ts";

/** Members whose reals come from their grids, and are also fractions, tiny and huge. */
export function parameterArbitrary(space: AnySpace, profile: Profile): Arbitrary<Member> {
  const integers = Object.entries(space.integers).map(([name, parameter]) =>
    fc.integer({ min: parameter.from, max: lastSampled(parameter, profile) }).map((value) => [name, value] as const),
  );
  const part = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.bigInt({ min: 1n, max: 10n ** 20n }));
  const fraction = fc.tuple(part, part).map(([top, bottom]) => Rational.of(top, bottom));
  const reals = realGrids(space).map(([, grid]) => fc.oneof(fc.constantFrom(...grid), fraction));
  const members = fc
    .tuple(fc.tuple(...integers), fc.tuple(...reals))
    .map(([values, weights]): Member => ({ shape: Object.fromEntries(values), weights, order: [] }));
  return filtered(members, (member) => isInRange(space, member), { description: space.family, test: "isInRange" });
}
