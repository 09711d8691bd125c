import { isDeepStrictEqual, types } from "node:util";
import { giveUpProof } from "../../engines/over-the-reals.ts";
import { lent, SymbolicWeight } from "../../engines/tracing/symbolic-weight.ts";
import { EdgeSet } from "../../problem/graphs/edge-set.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { addJobWarning } from "../../support/caveats.ts";
import { InputError } from "../../support/errors.ts";
import { findPart } from "../../support/find-part.ts";
import { at, cached } from "../../support/lists.ts";
import { standFor } from "../../support/shared-equals.ts";
import { isTrusted } from "../../support/trust.ts";
import { behindMembrane } from "../plain-numbers/membrane.ts";
import { isSymbolic } from "../plain-numbers/symbolic-number.ts";

/** The public fields of an object that are not functions. */
export type Fields<Run> = {
  readonly [Name in keyof Run as Run[Name] extends (...parameters: never[]) => unknown ? never : Name]: Run[Name];
};

/**
 * A value as plain data, which a state can hold. A container is a list of its kind and then its contents, and one that
 * came before is "again" and its number.
 */
export type Packed = string | number | bigint | boolean | null | undefined | Weight | EdgeSet | readonly Packed[];

/** The names of the fields that claims see, or all. */
export type Shown = readonly string[] | "all";

/**
 * While equal values are shared, an object comes back as itself, or with its class if it has changed since. That shows it
 * if a claim asks `===` or `instanceof` of a copy.
 */
const originals = new WeakMap<object, object>();

const isFunction = (value: unknown) => typeof value === "function";

/** A member's name as JSON can hold it. `["iterator"]` stands for `Symbol.iterator`. */
type Member = string | readonly [keyof SymbolConstructor];

const memberNames = new WeakMap<object, readonly Member[]>();

/** The methods and getters that objects get from a user's prototypes, those that override a built-in one included. */
function membersOf(prototype: object | null): readonly Member[] {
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
  return (
    isTrusted(prototype) || (isFunction(type) && Function.prototype.toString.call(type).endsWith("{ [native code] }"))
  );
}

function wellKnown(symbol: symbol): keyof SymbolConstructor | undefined {
  const name = symbol.description?.slice("Symbol.".length) as keyof SymbolConstructor;
  return Symbol[name] === symbol ? name : undefined;
}

/** The object's own members that `Object.entries` passes by. */
function unlistedOf(object: object, mayOmitSymbols: boolean): Member[] {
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

/**
 * What the object's fields hold now. Of those that are not shown, and of functions, only the names are kept. So it is with
 * a field that holds symbolic numbers, where the object is rewritten code's: a claim's operators are not rewritten.
 */
export function packFields(root: object, shown: Shown, isOnReals = false): Packed {
  const numbers = new Map<object, number>();
  const pack = (given: unknown): Packed => {
    const value = isOnReals ? behindMembrane(given) : given;
    if (typeof value === "symbol") throw unreadable("a symbol");
    if (isFunction(value)) throw unreadable("a list of functions");
    if (typeof value !== "object" || value === null) return value as Packed;
    if (value instanceof SymbolicWeight) return lent(value, 0);
    if (value instanceof Rational) return value.scale(1);
    if (value instanceof EdgeSet) return EdgeSet.of(value);
    const known = numbers.get(value);
    if (known !== undefined) return ["again", known];
    numbers.set(value, numbers.size);
    const members = [
      ...unlistedOf(value, value === root && shown !== "all"),
      ...membersOf(Object.getPrototypeOf(value)),
    ];
    /** A container may have fields besides its contents, and members from a subclass. */
    const extended = (container: Packed, fields: [string, unknown][]): Packed => {
      if (fields.length === 0 && members.length === 0) return container;
      const hidden = [...fields.filter(([, field]) => isFunction(field)).map(([name]) => name), ...members];
      const data = fields.filter(([, field]) => !isFunction(field));
      return ["extended", container, JSON.stringify(hidden), ...data.flat().map(pack)];
    };
    const entries = Object.entries(value);
    if (Array.isArray(value)) {
      // Indices come first, so the last one is in its place only if there is no hole.
      if (value.length > 0 && entries[value.length - 1]?.[0] !== `${value.length - 1}`)
        return extended(["holes", value.length], entries);
      return extended(["list", ...Array.from(value, pack)], entries.slice(value.length));
    }
    if (types.isSet(value)) return extended(["set", ...Array.from(value, pack)], entries);
    if (types.isMap(value)) return extended(["map", ...[...value].flat().map(pack)], entries);
    const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
    if (types.isTypedArray(value)) return extended([kind, ...value], entries.slice(value.length));
    if (kind !== "Object") throw unreadable(`a ${kind}`);
    const isShown = ([name, field]: [string, unknown]) =>
      !isFunction(field) && (value !== root || shown === "all" || shown.includes(name));
    const hidden = [...entries.filter((entry) => !isShown(entry)).map(([name]) => name), ...members];
    const packField = (field: unknown) =>
      isOnReals && value === root && findPart(field, isSymbolic) ? ["unknown"] : pack(field);
    const fields = entries.filter(isShown).flatMap(([name, field]) => [name, packField(field)]);
    // The sampled runs show it if a claim lists or copies the fields, and so passes these by.
    const unnamed = standFor ? entries.filter((entry) => !isShown(entry) && !isFunction(entry[1])) : [];
    const packed = ["object", JSON.stringify(hidden), ...fields, ...unnamed.flatMap(([name]) => [name, ["unnamed"]])];
    if (standFor && value !== root) originals.set(packed, value);
    return packed;
  };
  return pack(root);
}

function unreadable(what: string): InputError {
  return new InputError(
    `statesOf cannot show a claim the field that holds ${what}; name the fields that it needs, as in statesOf(Mine, { fields: ["tree"] })`,
  );
}

/** A new copy of what was packed. An object of a class comes back without its class. */
export function unpackFields(root: Packed, weightOf = (weight: SymbolicWeight): Weight => weight): unknown {
  const made: unknown[] = [];
  const unpack = (packed: Packed): unknown => {
    if (packed instanceof SymbolicWeight) return weightOf(packed);
    if (!Array.isArray(packed)) return packed;
    const [kind, ...contents] = packed as [string, ...Packed[]];
    const filled = <Container>(
      container: Container,
      width: number,
      add: (into: Container, ...parts: unknown[]) => void,
    ) => {
      if (kind !== "extended") made.push(container);
      for (let index = 0; index < contents.length; index += width) {
        add(container, ...contents.slice(index, index + width).map(unpack));
      }
      return container;
    };
    if (kind === "again") return at(made, contents[0] as number);
    if (kind === "unknown") return UNKNOWN;
    if (kind === "unnamed") return UNNAMED;
    if (kind === "holes") return at(made, made.push(new Array(contents[0] as number)) - 1);
    if (kind === "extended") {
      const container = unpack(contents.shift()) as object;
      const hidden = refusing(contents.shift() as string);
      if (hidden !== Object.prototype) Object.defineProperties(container, Object.getOwnPropertyDescriptors(hidden));
      return filled(container, 2, addField);
    }
    if (kind === "list") return filled<unknown[]>([], 1, (list, item) => list.push(item));
    if (kind === "set") return filled(new Set(), 1, (set, item) => set.add(item));
    if (kind === "map") return filled(new Map(), 2, (map, key, value) => map.set(key, value));
    const original = originals.get(packed);
    if (kind === "object") {
      const hidden = refusing(contents.shift() as string);
      const copy = filled(Object.create(original ? Object.getPrototypeOf(original) : hidden), 2, addField);
      return original && isDeepStrictEqual(original, copy) ? original : copy;
    }
    return at(made, made.push(Reflect.construct(Reflect.get(globalThis, kind), [contents])) - 1);
  };
  return unpack(root);
}

const UNKNOWN = Symbol("a field that holds symbolic numbers");
const UNNAMED = Symbol("a field that statesOf was not given");

/** An unknown field is listed like any other, or a claim that goes through all fields would pass it by. */
function addField(object: object, name: unknown, value: unknown): void {
  const get = () =>
    giveUpProof(`a claim read the field "${name}", which holds weights as plain numbers; read the instance's instead`);
  const warn = () =>
    addJobWarning(`a claim lists or copies the fields, and misses ${name}, which statesOf was not given`);
  const contents = value === UNKNOWN ? { get } : value === UNNAMED ? { get: warn } : { value, writable: true };
  Object.defineProperty(object, name as string, { ...contents, enumerable: true, configurable: true });
}

const prototypes = new Map<string, object>([["[]", Object.prototype]]);

/** A claim that read `undefined` for what was left out could hold for no good reason. */
function refusing(names: string): object {
  return cached(prototypes, names, () => {
    const hidden: Member[] = JSON.parse(names);
    const descriptors = hidden.map((member) => {
      const key = typeof member === "string" ? member : Symbol[member[0]];
      const get = () => {
        throw new TypeError(
          `"${String(key)}" is hidden from claims, which see no method or getter, and only the fields that statesOf was given`,
        );
      };
      return [key, { get }];
    });
    return Object.freeze(Object.create(Object.prototype, Object.fromEntries(descriptors)));
  });
}
