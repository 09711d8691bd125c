import { types } from "node:util";
import { EdgeSet } from "../../problem/graphs/edge-set.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { keysOf } from "../../support/snapshot.ts";
import { SymbolicWeight } from "./symbolic-weight.ts";

const MAX_DEPTH = 1000;
const PLAIN = "a state may hold only numbers, text, booleans, weights, edge sets, arrays and plain objects";

/**
 * Refuses a state that has any part which its key would leave out. Whatever is not known to be covered is refused. Its
 * lists, records, edge sets and rationals are added to `parts`, as often as they occur.
 */
export function checkPlain(value: unknown, parts?: object[], depth = 0): void {
  if (typeof value === "function" || typeof value === "symbol") refuse(`a ${typeof value}`);
  if (typeof value !== "object" || value === null) return;
  if (depth > MAX_DEPTH) refuse("an object that holds itself");
  if (types.isProxy(value)) refuse("a proxy");
  const prototype: unknown = Object.getPrototypeOf(value);
  const keys = keysOf(value);
  if (prototype === SymbolicWeight.prototype) {
    if (keys.length !== 2) refuse("a weight with an added field");
    return;
  }
  const isList = Array.isArray(value);
  const isContainer = isList ? prototype === Array.prototype : prototype === Object.prototype || prototype === null;
  parts?.push(value);
  // An array's own keys are its indices, then its length, and then any others.
  if (isList && keys.pop() !== "length") refuse("an array with a named field; use { } for a dictionary");
  for (const key of keys) {
    const field = Object.getOwnPropertyDescriptor(value, key);
    if (typeof key === "symbol") refuse("a field that is named by a symbol");
    if (!field?.enumerable || !("value" in field)) refuse(`the getter or hidden field "${key}"`);
    checkPlain(field.value, isContainer ? parts : undefined, depth + 1);
  }
  if (isContainer) return;
  if (prototype !== EdgeSet.prototype && prototype !== Rational.prototype) refuse("an object of another class");
  if (isList || !isIntact(value as EdgeSet | Rational, keys.length)) refuse("a weight or an edge set that was changed");
}

function isIntact(value: EdgeSet | Rational, fields: number): boolean {
  if (value instanceof EdgeSet) {
    const { words } = value;
    return fields === 1 && Array.isArray(words) && words.findIndex((word) => typeof word !== "number") < 0;
  }
  const { numerator, denominator } = value;
  const isInteger = typeof numerator === "number" || typeof numerator === "bigint";
  return fields === 2 && isInteger && typeof denominator === typeof numerator;
}

function refuse(what: string): never {
  throw new TypeError(`${PLAIN}, and not ${what}`);
}
