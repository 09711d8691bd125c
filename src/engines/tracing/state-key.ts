import { EdgeSet } from "../../problem/graphs/edge-set.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { formOf, SymbolicWeight } from "./symbolic-weight.ts";

/**
 * Text that is equal only for states that are equal. It is derived from the whole state, never written by hand, since a
 * key that forgot a field would merge runs that differ, and so prove false claims.
 */
export function stateKey(state: unknown): string {
  if (typeof state !== "object" || state === null) {
    if (typeof state === "function" || typeof state === "symbol") throw notPlain();
    if (typeof state === "string") return JSON.stringify(state);
    return typeof state === "bigint" ? `${state}n` : String(state);
  }
  if (state instanceof EdgeSet) return `#${state.key}`;
  if (Array.isArray(state)) return `[${state.map(stateKey).join()}]`;
  if (Object.getPrototypeOf(state) === Object.prototype) {
    let key = "{";
    for (const field in state) key += `${field}:${stateKey((state as Record<string, unknown>)[field])},`;
    return `${key}}`;
  }
  if (state instanceof Rational) return `(${state.numerator}/${state.denominator})`;
  if (state instanceof SymbolicWeight) return `<${formOf(state).key}>`;
  throw notPlain();
}

function notPlain(): TypeError {
  return new TypeError("a state may hold only numbers, text, booleans, weights, edge sets, arrays and plain objects");
}
