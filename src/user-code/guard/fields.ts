import { types } from "node:util";
import { giveUpProof } from "../../engines/over-the-reals.ts";
import { stateKey } from "../../engines/tracing/state-key.ts";
import { lent, SymbolicWeight } from "../../engines/tracing/symbolic-weight.ts";
import { EdgeSet } from "../../problem/graphs/edge-set.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { findPart } from "../../support/find-part.ts";
import { at } from "../../support/lists.ts";
import { behindMembrane } from "../plain-numbers/membrane.ts";
import { isSymbolic } from "../plain-numbers/symbolic-number.ts";
import type { Origins } from "./field-origins.ts";
import { membersOf, refusing, unlistedOf, unreadable } from "./hidden-members.ts";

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

/**
 * What the object's fields hold now. Of those that are not shown, and of functions, only the names are kept. So it is with
 * a field that holds symbolic numbers, where the object is rewritten code's: a claim's operators are not rewritten.
 */
export function packFields(root: object, shown: Shown, origins?: Origins, isOnReals = false): Packed {
  const numbers = new Map<object, number>();
  const pack = (given: unknown): Packed => {
    const value = isOnReals ? behindMembrane(given) : given;
    if (typeof value === "symbol") throw unreadable("a symbol");
    if (isFunction(value)) throw unreadable("a list of functions");
    if (typeof value !== "object" || value === null) return value as Packed;
    if (value instanceof SymbolicWeight) return lent(value, 0);
    if (value instanceof Rational) return value.scale(1);
    const input = origins?.inputName(value);
    if (input !== undefined) return ["input", input];
    const place = origins?.placeOf(value);
    if (place !== undefined) return ["constant", place, packFields([value], "all", undefined, isOnReals)];
    const known = numbers.get(value);
    if (known !== undefined) return ["again", known];
    numbers.set(value, numbers.size);
    if (value instanceof EdgeSet) return ["edges", EdgeSet.of(value)];
    const type = value === root ? "" : (origins?.placeOf(Object.getPrototypeOf(value)) ?? "");
    const members = [
      ...unlistedOf(value, value === root && shown !== "all"),
      ...membersOf(Object.getPrototypeOf(value)),
    ];
    /** A container may have fields besides its contents, and members from a subclass. */
    const extended = (container: Packed, fields: [string, unknown][]): Packed => {
      if (fields.length === 0 && members.length === 0 && !type) return container;
      const hidden = [...fields.filter(([, field]) => isFunction(field)).map(([name]) => name), ...members];
      const data = fields.filter(([, field]) => !isFunction(field));
      return ["extended", container, JSON.stringify(hidden), type, ...data.flat().map(pack)];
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
    return ["object", JSON.stringify(hidden), type, ...fields];
  };
  return pack(root);
}

/** A new copy of what was packed, around the inputs and constants themselves. An object keeps its class, with the methods hidden. */
export function unpackFields(
  root: Packed,
  origins?: Origins,
  weightOf = (weight: SymbolicWeight): Weight => weight,
): unknown {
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
    if (kind === "input") return origins?.input(contents[0] as string | number);
    if (kind === "constant") return constantOr(contents[1], origins?.constantAt(contents[0] as string), weightOf);
    if (kind === "edges") return at(made, made.push(contents[0]) - 1);
    if (kind === "unknown") return UNKNOWN;
    if (kind === "holes") return at(made, made.push(new Array(contents[0] as number)) - 1);
    if (kind === "extended") {
      const container = unpack(contents.shift()) as object;
      const [names, type] = contents.splice(0, 2) as [string, string];
      const parent = origins?.constantAt(type) ?? Object.getPrototypeOf(container);
      return filled(Object.setPrototypeOf(container, refusing(names, parent)), 2, addField);
    }
    if (kind === "list") return filled<unknown[]>([], 1, (list, item) => list.push(item));
    if (kind === "set") return filled(new Set(), 1, (set, item) => set.add(item));
    if (kind === "map") return filled(new Map(), 2, (map, key, value) => map.set(key, value));
    if (kind === "object") {
      const [names, type] = contents.splice(0, 2) as [string, string];
      return filled(Object.create(refusing(names, origins?.constantAt(type))), 2, addField);
    }
    return at(made, made.push(Reflect.construct(Reflect.get(globalThis, kind), [contents])) - 1);
  };
  return unpack(root);
}

const changing = new WeakSet<object>();

/** The constant, which was packed alone in a list. One that runs are seen to change is copied like any other field. */
function constantOr(
  packed: Packed,
  constant: object | undefined,
  weightOf: (weight: SymbolicWeight) => Weight,
): unknown {
  if (constant && stateKey(packFields([constant], "all")) !== stateKey(packed)) changing.add(constant);
  if (constant && !changing.has(constant)) return constant;
  return Object(unpackFields(packed, undefined, weightOf))[0];
}

const UNKNOWN = Symbol("a field that holds symbolic numbers");

/** An unknown field is listed like any other, or a claim that goes through all fields would pass it by. */
function addField(object: object, name: unknown, value: unknown): void {
  const get = () =>
    giveUpProof(`a claim read the field "${name}", which holds weights as plain numbers; read the instance's instead`);
  const contents = value === UNKNOWN ? { get } : { value, writable: true };
  Object.defineProperty(object, name as string, { ...contents, enumerable: true, configurable: true });
}
