import { types } from "node:util";
import { giveUpProof } from "../../engines/over-the-reals.ts";
import { lent, SymbolicWeight } from "../../engines/tracing/symbolic-weight.ts";
import { EdgeSet } from "../../problem/graphs/edge-set.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { InputError } from "../../support/errors.ts";
import { at, cached } from "../../support/lists.ts";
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

const isFunction = (value: unknown) => typeof value === "function";
const memberNames = new WeakMap<object, readonly string[]>();

/** The methods and getters that objects get from this prototype. */
function membersOf(prototype: object | null): readonly string[] {
  if (!prototype || prototype === Object.prototype) return [];
  return cached(memberNames, prototype, () =>
    [...Object.getOwnPropertyNames(prototype), ...membersOf(Object.getPrototypeOf(prototype))].filter(
      (name) => !(name in Object.prototype),
    ),
  );
}

const addedMemberNames = new WeakMap<object, readonly string[]>();

function addedMembersOf(prototype: object, builtIn: object): readonly string[] {
  return cached(addedMemberNames, prototype, () => membersOf(prototype).filter((name) => !(name in builtIn)));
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
    /** A container may have fields besides its contents, and members from a subclass. */
    const extended = (container: Packed, builtIn: object, fields: [string, unknown][]): Packed => {
      const members = addedMembersOf(Object.getPrototypeOf(value), builtIn);
      if (fields.length === 0 && members.length === 0) return container;
      const hidden = [...fields.filter(([, field]) => isFunction(field)).map(([name]) => name), ...members];
      const data = fields.filter(([, field]) => !isFunction(field));
      return ["extended", container, JSON.stringify(hidden), ...data.flat().map(pack)];
    };
    const entries = Object.entries(value);
    if (Array.isArray(value)) {
      // Indices come first, so the last one is in its place only if there is no hole.
      if (value.length > 0 && entries[value.length - 1]?.[0] !== `${value.length - 1}`)
        return extended(["holes", value.length], Array.prototype, entries);
      return extended(["list", ...Array.from(value, pack)], Array.prototype, entries.slice(value.length));
    }
    if (types.isSet(value)) return extended(["set", ...Array.from(value, pack)], Set.prototype, entries);
    if (types.isMap(value)) return extended(["map", ...[...value].flat().map(pack)], Map.prototype, entries);
    const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
    if (types.isTypedArray(value)) return extended([kind, ...value], Int8Array.prototype, entries.slice(value.length));
    if (kind !== "Object") throw unreadable(`a ${kind}`);
    const isShown = ([name, field]: [string, unknown]) =>
      !isFunction(field) && (value !== root || shown === "all" || shown.includes(name));
    const hidden = [
      ...entries.filter((entry) => !isShown(entry)).map(([name]) => name),
      ...membersOf(Object.getPrototypeOf(value)),
    ];
    const packField = (field: unknown) =>
      isOnReals && value === root && holdsSymbolicNumber(field, new Set()) ? ["unknown"] : pack(field);
    const fields = entries.filter(isShown).flatMap(([name, field]) => [name, packField(field)]);
    return ["object", JSON.stringify(hidden), ...fields];
  };
  return pack(root);
}

function holdsSymbolicNumber(value: unknown, seen: Set<object>): boolean {
  if (isSymbolic(value)) return true;
  if (typeof value !== "object" || value === null || seen.has(value)) return false;
  seen.add(value);
  const parts = [...(types.isSet(value) || types.isMap(value) ? value : []), ...Object.values(value)];
  return parts.some((part) => holdsSymbolicNumber(part, seen));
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
    if (kind === "object") return filled(Object.create(refusing(contents.shift() as string)), 2, addField);
    return at(made, made.push(Reflect.construct(Reflect.get(globalThis, kind), [contents])) - 1);
  };
  return unpack(root);
}

const UNKNOWN = Symbol("a field that holds symbolic numbers");

/** An unknown field is listed like any other, or a claim that goes through all fields would pass it by. */
function addField(object: object, name: unknown, value: unknown): void {
  const get = () =>
    giveUpProof(`a claim read the field "${name}", which holds weights as plain numbers; read the instance's instead`);
  const contents = value === UNKNOWN ? { get } : { value, writable: true };
  Object.defineProperty(object, name as string, { ...contents, enumerable: true, configurable: true });
}

const prototypes = new Map<string, object>([["[]", Object.prototype]]);

/** A claim that read `undefined` for what was left out could hold for no good reason. */
function refusing(names: string): object {
  return cached(prototypes, names, () => {
    const hidden: string[] = JSON.parse(names);
    const descriptors = hidden.map((name) => {
      const get = () => {
        throw new TypeError(
          `"${name}" is hidden from claims, which see no method or getter, and only the fields that statesOf was given`,
        );
      };
      return [name, { get }];
    });
    return Object.freeze(Object.create(Object.prototype, Object.fromEntries(descriptors)));
  });
}
