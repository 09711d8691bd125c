import type { Json, StoredInput } from "../../src/claims/domain.ts";
import { parseRational } from "../../src/problem/numbers/parse-rational.ts";
import type { Rational } from "../../src/problem/numbers/rational.ts";
import { InputError } from "../../src/support/errors.ts";
import { type AnySpace, isInRange, lastSampled, type Member, namedReals, realGrids } from "./parameter-space.ts";

/** Integers are stored as numbers and reals as exact text. The instance is rebuilt from them. */
export function storeMember(space: AnySpace, { shape, weights }: Member): StoredInput {
  const reals = Object.entries(namedReals(space, weights)).map(([name, value]) => [name, value.toString()]);
  return { parameters: { ...Object.fromEntries(reals), ...shape } };
}

export function restoreMember(space: AnySpace, { parameters }: StoredInput): Member {
  const stored = new Map<string, Json>(Object.entries(parameters ?? {}));
  const integers = Object.entries(space.integers).map(([name, parameter]) => {
    const [value, last] = [stored.get(name), lastSampled(parameter, "deep")];
    if (typeof value === "number" && Number.isInteger(value) && parameter.from <= value && value <= last) {
      return [name, value] as const;
    }
    throw new InputError(`the parameter "${name}" must be a whole number from ${parameter.from} to ${last}`);
  });
  const weights = realGrids(space).map(([name]) => positiveReal(name, stored.get(name)));
  const member = { shape: Object.fromEntries(integers), weights, order: [] };
  if (!isInRange(space, member)) throw new InputError(`the parameters must satisfy ${space.reals?.range}`);
  return member;
}

function positiveReal(name: string, text: Json | undefined): Rational {
  const value = typeof text === "string" ? parseRational(text) : undefined;
  if (value?.sign() === 1) return value;
  throw new InputError(`the parameter "${name}" must be a positive number in a string, such as "1/2"`);
}
