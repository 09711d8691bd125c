import { Rational } from "../../src/problem/numbers/rational.ts";
import { at } from "../../src/support/lists.ts";
import { type AnySpace, isInRange, type Member, realGrids } from "./parameter-space.ts";

/** Lowers one integer, or moves one real to the grid, along it, or to a smaller whole number. */
export function* simplerMembers(space: AnySpace, member: Member): Generator<Member> {
  for (const [name, { from }] of Object.entries(space.integers)) {
    const value = member.shape[name] ?? from;
    for (const lower of new Set([from, Math.floor((from + value) / 2), value - 1])) {
      const lowered = { ...member, shape: { ...member.shape, [name]: lower } };
      if (from <= lower && lower < value && isInRange(space, lowered)) yield lowered;
    }
  }
  for (const [position, [, grid]] of realGrids(space).entries()) {
    for (const simpler of simplerReals(at(member.weights, position), grid)) {
      const weights = member.weights.with(position, simpler);
      if (isInRange(space, { ...member, weights })) yield { ...member, weights };
    }
  }
}

function simplerReals(value: Rational, grid: readonly Rational[]): readonly Rational[] {
  const position = grid.findIndex((point) => point.eq(value));
  if (position >= 0) return grid.slice(0, position);
  const whole = BigInt(value.numerator) / BigInt(value.denominator);
  const smaller = [whole / 2n, whole].map((integer) => Rational.of(integer));
  return [...grid, ...smaller.filter((integer) => integer.sign() > 0 && integer.lt(value))];
}
