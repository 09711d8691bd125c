// No object can notice a `===`. But if all equal weights and edge sets are made one object, it compares their values.

import { cached } from "./lists.ts";

type Stand = <Value extends object>(value: Value, key: string) => Value;

/** If it is set, constructors give what it returns in place of a new value. Equal values have equal keys. */
export let standFor: Stand | undefined;

const MAX_CONSTANTS = 1000;
const constants = new Map<string, object>();

/** Notes a value that code may compare others with. The last of equal ones counts. */
export function noteConstant(value: object, key: string): void {
  if (!Object.isFrozen(constants.get(key) ?? {})) constants.set(key, value);
}

/** Imports a module, and takes the first values that it makes for its constants. */
export async function notingConstants<Result>(load: () => Promise<Result>): Promise<Result> {
  let left = MAX_CONSTANTS;
  standFor = (value, key) => {
    noteConstant(value, key);
    if (--left === 0) standFor = undefined;
    return value;
  };
  try {
    return await load();
  } finally {
    standFor = undefined;
  }
}

/** Does the work so that all the equal values that it makes are one object. */
export function withEqualsShared<Result>(work: () => Result): Result {
  const pool = new Map(constants);
  // Frozen, since code may think that it has a value to itself.
  return under((value, key) => cached(pool, key, () => frozen(value)) as typeof value, work);
}

function frozen(value: object): object {
  for (const part of Object.values(value)) Object.freeze(part);
  return Object.freeze(value);
}

/** For code that has been promised objects of its own. */
export function withEqualsApart<Result>(work: () => Result): Result {
  return standFor ? under(undefined, work) : work();
}

function under<Result>(stand: Stand | undefined, work: () => Result): Result {
  const outer = standFor;
  standFor = stand;
  try {
    return work();
  } finally {
    standFor = outer;
  }
}
