import { InputError } from "../../support/errors.ts";
import { isNative } from "../../support/function-text.ts";
import { cached } from "../../support/lists.ts";
import { isTrusted, trusted } from "../../support/trust.ts";

// The members of an object that a copy of its fields leaves out.

/** A member's name as JSON can hold it. `["iterator"]` stands for `Symbol.iterator`. */
type Member = string | readonly [keyof SymbolConstructor];

const memberNames = new WeakMap<object, readonly Member[]>();

/** The methods and getters that objects get from a user's prototypes, those that override a built-in one included. */
export function membersOf(prototype: object | null): readonly Member[] {
  if (!prototype) return [];
  return cached(memberNames, prototype, () => {
    if (isBuiltIn(prototype)) return [];
    const names = Object.getOwnPropertyNames(prototype).filter((name) => name !== "constructor");
    const symbols = Object.getOwnPropertySymbols(prototype).flatMap((symbol) => wellKnown(symbol) ?? []);
    return [...names, ...symbols.map((name) => [name] as const), ...membersOf(Object.getPrototypeOf(prototype))];
  });
}

/** It may be another realm's, or that of a copy's Sets or Maps. */
function isBuiltIn(prototype: object): boolean {
  const type: unknown = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
  return isTrusted(prototype) || isNative(type);
}

function wellKnown(symbol: symbol): keyof SymbolConstructor | undefined {
  const name = symbol.description?.slice("Symbol.".length) as keyof SymbolConstructor;
  return Symbol[name] === symbol ? name : undefined;
}

/** The object's own members that `Object.entries` passes by. */
export function unlistedOf(object: object, mayOmitSymbols: boolean): Member[] {
  return Reflect.ownKeys(object).flatMap((key): Member[] => {
    if (typeof key === "string") {
      const isLength = key === "length" && Array.isArray(object);
      return isLength || Object.prototype.propertyIsEnumerable.call(object, key) ? [] : [key];
    }
    const name = wellKnown(key);
    if (name === undefined && !mayOmitSymbols) throw unreadable("an object with a symbol for a key");
    return name === undefined ? [] : [[name]];
  });
}

export function unreadable(what: string): InputError {
  return new InputError(
    `statesOf cannot show a claim the field that holds ${what}; name the fields that it needs, as in statesOf(Mine, { fields: ["tree"] })`,
  );
}

const prototypes = new WeakMap<object, Map<string, object>>();

/** A prototype that hides these members. A claim that read `undefined` for what was left out could hold for no good reason. */
export function refusing(names: string, parent: object = Object.prototype): object {
  if (names === "[]") return parent;
  const known = cached(prototypes, parent, () => new Map<string, object>());
  return cached(known, names, () => {
    const hidden: Member[] = JSON.parse(names);
    const descriptors = hidden.map((member) => {
      const key = typeof member === "string" ? member : Symbol[member[0]];
      const get = () => {
        throw new TypeError(
          `"${String(key)}" is hidden from claims, which see no method or getter, and only the fields that statesOf was given`,
        );
      };
      return [key, { get: trusted(get) }];
    });
    return Object.freeze(Object.create(parent, Object.fromEntries(descriptors)));
  });
}

const unnamedFields = new WeakMap<object, WeakMap<object, PropertyDescriptorMap>>();

/** Lists the fields that a copy hides, so that code which spreads it, or goes through all its values, cannot pass them by. */
export function listingHidden(copy: object, prototype: object): object {
  const hider: object = Object.getPrototypeOf(copy);
  // Two classes share a hider if one has a method where the other has a field.
  const ofClass = cached(unnamedFields, prototype, () => new WeakMap<object, PropertyDescriptorMap>());
  const fields = cached(ofClass, hider, () => {
    const hidden = Object.entries(Object.getOwnPropertyDescriptors(hider));
    const own = hidden.filter(([name, { get }]) => get && isTrusted(get) && !(name in prototype));
    return Object.fromEntries(own.map(([name, field]) => [name, { ...field, enumerable: true }]));
  });
  return Object.defineProperties(copy, fields);
}
