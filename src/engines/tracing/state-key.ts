import { EdgeSet } from "../../problem/graphs/edge-set.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { areObjectsNamed, lastingName } from "../../support/outer-state/lasting-names.ts";
import { areStatesTrusted } from "../../support/trust.ts";
import { checkPlain } from "./plain-state.ts";
import { formOf } from "./symbolic-weight.ts";

/**
 * Text that is equal only for states that are equal. It is derived from the whole state, never written by hand, since a
 * key that forgot a field would merge runs that differ, and so prove false claims. Certificates store these keys.
 */
export function stateKey(state: unknown): string {
  if (areStatesTrusted()) return keyOf(state);
  const parts: object[] = [];
  checkPlain(state, parts);
  const containers = parts.filter((part) => !(part instanceof EdgeSet || part instanceof Rational));
  const key = keyOf(state) + sharingAmong(containers, "&");
  if (!areObjectsNamed()) return key;
  const sets = parts.filter((part) => part instanceof EdgeSet);
  return key + sharingAmong(sets, "@") + parts.map(nameOf).join("");
}

/** Which parts are one object, as `Array(n).fill([])` makes them. A deep copy keeps that, and a write or `===` shows it. */
function sharingAmong(parts: readonly object[], mark: string): string {
  if (new Set(parts).size === parts.length) return "";
  const firsts = parts.map((part) => parts.indexOf(part));
  return firsts.map((first, position) => (first < position ? `${mark}${position}=${first}` : "")).join("");
}

const OWN_CONSTANTS = new Set<object>([EdgeSet.EMPTY, Rational.ZERO, Rational.ONE]);

function nameOf(part: object, position: number): string {
  const name = OWN_CONSTANTS.has(part) ? "wmst" : lastingName(part);
  return name === undefined ? "" : `@${position}:${name.replace(/[^\w .]/g, (mark) => `%${mark.charCodeAt(0)}%`)}`;
}

/** The key without what it says of single objects, which an older certificate may lack. It serves only to look up a hint. */
export function unnamedKey(key: string): string {
  return key.replace(/(@\d+[=:][\w .%]*)+$/, "");
}

/** Any other name ends at the first colon, and cannot be taken for the end of its object or for a quoted name. */
const NEEDS_QUOTES = /^}|[:"]/;

function keyOf(state: unknown): string {
  if (typeof state !== "object" || state === null) {
    if (typeof state === "string") return JSON.stringify(state);
    return typeof state === "bigint" ? `${state}n` : Object.is(state, -0) ? "-0" : String(state);
  }
  if (state instanceof EdgeSet) return `#${state.key}`;
  // A hole is written as nothing, which would make a list of one hole look empty.
  if (Array.isArray(state)) return state.length === 1 && !(0 in state) ? "[hole]" : `[${state.map(keyOf).join()}]`;
  const prototype: unknown = Object.getPrototypeOf(state);
  if (prototype === Object.prototype || prototype === null) {
    const mayNeedQuotes = !areStatesTrusted();
    let key = prototype ? "{" : "!{";
    for (const field in state) {
      const name = mayNeedQuotes && NEEDS_QUOTES.test(field) ? JSON.stringify(field) : field;
      key += `${name}:${keyOf((state as Record<string, unknown>)[field])},`;
    }
    return `${key}}`;
  }
  if (state instanceof Rational) return `(${state.numerator}/${state.denominator})`;
  return `<${formOf(state as Weight).key}>`;
}

/**
 * The key as certificates from version 0.1.0 spell it: with no name quoted, no sign on 0, no lone hole and no sharing. Two states
 * may share it, so it serves only to look up a hint.
 */
export function looseKey(key: string): string {
  return unnamedKey(key)
    .replace(/(&\d+=\d+)+$/, "")
    .replace(/("(?:[^"\\]|\\.)*")(:)?|\[hole\]|(?<=^|[:[,])-0(?=$|[,\]])/g, (found, text, colon) =>
      colon ? `${JSON.parse(text)}:` : (text ?? (found === "-0" ? "0" : "[]")),
    );
}
